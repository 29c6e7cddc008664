/* Zip archives, which the page's script unpacks. One is open at a time. */
#include "read/markup/archive.h"

#include <stdlib.h>

#include "base/text.h"
#include "web/browser.h"

struct Archive {
    VEC(ArchiveMember) members;
};

const char *Archive_open(Arena *arena, Bytes bytes, Archive **archive) {
    uint32_t count = Browser_open_archive(bytes.at, bytes.size);
    *archive = NEW(arena, Archive);
    if (count == NONE)
        return _("it is damaged, or locked with a password");
    for (uint32_t i = 0; i < count; i++) {
        char *name = Browser_member_name(i);
        PUSH(arena, (*archive)->members, {Text_format(arena, "%s", name), Browser_member_size(i)});
        free(name);
    }
    return NULL;
}

void Archive_close(Archive *archive) {
    archive->members.count = 0;
}

uint32_t Archive_count(const Archive *archive) {
    return archive->members.count;
}

ArchiveMember Archive_member(const Archive *archive, uint32_t index) {
    return archive->members.at[index];
}

uint32_t Archive_find(const Archive *archive, const char *name) {
    for (uint32_t i = 0; i < archive->members.count; i++)
        if (Text_equal(archive->members.at[i].name, name))
            return i;
    return NONE;
}

bool Archive_unpack(const Archive *archive, uint32_t index, char *room) {
    return index < archive->members.count && Browser_unpack(index, room);
}

bool Archive_is_readable(void) {
    return true;
}

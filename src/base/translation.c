#include "base/translation.h"

#include <stdint.h>
#include <string.h>

#include "base/file.h"

/* The layout is that of "The Format of GNU MO Files", in the manual of gettext. The originals are
 * sorted, and the plural forms of a text follow each other, with zero bytes between them. */
#define MO_MAGIC 0x950412DEU

typedef struct {
    uint32_t magic;
    uint32_t revision;
    uint32_t count;
    uint32_t originals;
    uint32_t translations;
} MoHead;

typedef struct {
    uint32_t size;
    uint32_t offset;
} MoString;

/* The file stays mapped until the program ends. */
static struct {
    const char *bytes;
    MoHead head;
    PluralRule *rule;
    Rewording *reword;
} catalogue;

static MoString string_at(const char *bytes, uint32_t table, uint32_t index) {
    MoString string;
    memcpy(&string, bytes + table + index * sizeof string, sizeof string);
    return string;
}

static bool is_sound_table(const char *bytes, uint64_t size, uint32_t table, uint32_t count) {
    if (table + (uint64_t)count * sizeof(MoString) > size)
        return false;
    for (uint32_t i = 0; i < count; i++) {
        MoString string = string_at(bytes, table, i);
        if ((uint64_t)string.offset + string.size >= size || bytes[string.offset + string.size])
            return false;
    }
    return true;
}

bool Translation_load(const char *path, PluralRule *rule) {
    Bytes file = {0};
    MoHead head;
    if (File_map(path, &file) != 0 || file.size < sizeof head)
        return false;
    const char *bytes = file.at;
    size_t size = file.size;
    memcpy(&head, bytes, sizeof head);
    if (head.magic != MO_MAGIC || !is_sound_table(bytes, size, head.originals, head.count) ||
        !is_sound_table(bytes, size, head.translations, head.count))
        return false;
    catalogue.bytes = bytes;
    catalogue.head = head;
    catalogue.rule = rule;
    return true;
}

/* Gives that plural form of the translation, or NULL if there is none. */
static const char *look_up(const char *text, unsigned form) {
    for (uint32_t low = 0, high = catalogue.head.count; low < high;) {
        uint32_t middle = low + (high - low) / 2;
        int order =
            strcmp(text, catalogue.bytes +
                             string_at(catalogue.bytes, catalogue.head.originals, middle).offset);
        if (order == 0) {
            MoString string = string_at(catalogue.bytes, catalogue.head.translations, middle);
            const char *first = catalogue.bytes + string.offset;
            const char *at = first;
            for (; form > 0 && at + strlen(at) < first + string.size; form--)
                at += strlen(at) + 1;
            return at;
        }
        if (order < 0)
            high = middle;
        else
            low = middle + 1;
    }
    return NULL;
}

void Translation_reword(Rewording *rewording) {
    catalogue.reword = rewording;
}

const char *Translation_of(const char *text) {
    text = catalogue.reword ? catalogue.reword(text) : text;
    const char *found = *text ? look_up(text, 0) : NULL;
    return found ? found : text;
}

const char *Translation_of_count(const char *one, const char *many, unsigned long count) {
    const char *found = catalogue.rule ? look_up(one, catalogue.rule(count)) : NULL;
    if (found)
        return found;
    return count == 1 ? one : many;
}

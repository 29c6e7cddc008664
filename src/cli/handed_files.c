#include "cli/handed_files.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include "read/text/decode.h"

/* An archive that unpacks to more than the last is refused if it also grows so many times. */
enum { MOST_MEMBERS = 20000, MOST_GROWTH = 100, MOST_MEBIBYTES_IF_GROWN = 512 };

typedef struct {
    Printing *p;
    const char *exercise;
} Lister;

/* True of what an office program or a file manager leaves behind. */
static bool is_litter(const char *name) {
    return Text_starts(name, "~$") ||
           Text_among(name, (const char *const[]){"__MACOSX", "Thumbs.db", "desktop.ini", NULL});
}

static bool is_no_answer(const Lister *f, const char *path) {
    const Arguments *a = f->p->arguments;
    return is_litter(File_name(path)) || File_is_same(path, f->exercise) ||
           File_is_same_folder(path, f->exercise) || (a->output && File_is_same(path, a->output)) ||
           (a->feedback && File_is_same_folder(path, a->feedback));
}

static bool is_link(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0 && S_ISLNK(status.st_mode);
}

/* True if the link leads to the folder that it lies in, or to one around that. */
static bool leads_back(Arena *arena, const char *link) {
    char target[PATH_MAX];
    char home[PATH_MAX];
    if (!realpath(link, target) || !realpath(File_folder(arena, link), home))
        return true;
    return Text_equal(target, "/") ||
           Text_starts(Text_format(arena, "%s/", home), Text_format(arena, "%s/", target));
}

/* Gives NULL, or why the folder is not looked into. A link within a student's folder could lead to
 * the answers of others, so only those at the top are followed. */
static const char *why_closed(Arena *arena, const char *folder, bool is_at_top) {
    if (is_link(folder) && (!is_at_top || leads_back(arena, folder)))
        return _("this link to a folder is not followed");
    if (access(folder, R_OK | X_OK) != 0)
        return Text_format(arena, _("cannot read the folder: %s"), strerror(errno));
    return NULL;
}

/* Lists the files in a folder and in those below it, and the folders that give none. */
static HandedFiles files_below(const Lister *f, const char *top) {
    Arena *arena = f->p->arena;
    HandedFiles files = {0};
    Strings folders = {0};
    PUSH(arena, folders, top);
    for (uint32_t i = 0; i < folders.count; i++) {
        Strings entries = File_list_all(arena, folders.at[i]);
        uint32_t before = files.count + folders.count;
        FOR_EACH (const char *, entry, entries) {
            if (is_no_answer(f, *entry))
                continue;
            bool is_folder = File_is_folder(*entry);
            const char *trouble = is_folder ? why_closed(arena, *entry, i == 0) : NULL;
            if (is_folder && !trouble)
                PUSH(arena, folders, *entry);
            else
                PUSH(arena, files, {.path = *entry, .trouble = trouble});
        }
        if (i > 0 && files.count + folders.count == before)
            PUSH(arena, files,
                 {.path = folders.at[i],
                  .trouble = _("there is no answer in this folder"),
                  .is_empty = true});
    }
    return files;
}

/* A name that would lead out of the archive is no hidden file, and stays in the list as text. */
static bool is_hidden_member(Arena *arena, const char *name) {
    Strings parts = Text_split(arena, name, '/');
    FOR_EACH (const char *, part, parts)
        if (is_litter(*part) || (**part == '.' && (*part)[strspn(*part, ".")]))
            return true;
    return !*LAST(parts);
}

/* Gives NULL, or why the archive is past a limit. A member that is too large is never unpacked. */
static const char *past_limit(const Archive *archive, size_t size) {
    uint64_t unpacked = 0;
    if (Archive_count(archive) > MOST_MEMBERS)
        return _("it has more than the limit of 20,000 entries");
    for (uint32_t i = 0; i < Archive_count(archive); i++)
        unpacked +=
            Archive_member(archive, i).size > MOST_UNPACKED ? 0 : Archive_member(archive, i).size;
    bool is_vast = unpacked / MEBIBYTE > MOST_MEBIBYTES_IF_GROWN && unpacked / MOST_GROWTH > size;
    return is_vast ? _("it unpacks to more than 512 MiB, and to a hundred times its size") : NULL;
}

static HandedFiles members_of(Printing *p, const char *path) {
    HandedFiles files = {0};
    Bytes bytes = {0};
    Archive *archive = NULL;
    int failure = File_map(path, &bytes);
    const char *trouble = failure ? strerror(failure) : Archive_open(p->arena, bytes, &archive);
    if (!trouble) {
        PUSH(p->arena, p->archives, archive);
        trouble = past_limit(archive, bytes.size);
    }
    if (trouble)
        Diagnostics_error(p->diagnostics, (Place){.file = path},
                          _("Download it again, or name a folder with the answers."),
                          _("cannot read the archive: %s"), trouble);
    for (uint32_t i = 0; !trouble && i < Archive_count(archive); i++) {
        ArchiveMember member = Archive_member(archive, i);
        if (!is_hidden_member(p->arena, member.name))
            PUSH(p->arena, files,
                 {Text_format(p->arena, "%s/%s", path, member.name),
                  member.size > MOST_UNPACKED ? _("it unpacks to more than the limit of 64 MiB")
                                              : NULL,
                  false, archive, i});
    }
    return files;
}

bool HandedFiles_is_archive(const char *answer) {
    const char *dot = strrchr(answer, '.');
    return dot && strcasecmp(dot, ".zip") == 0 && !File_is_folder(answer);
}

HandedFiles HandedFiles_in(Printing *p, const char *answer, const char *exercise) {
    const char *nothing = _("there is no answer in this folder");
    HandedFiles files = {0};
    if (HandedFiles_is_archive(answer))
        files = members_of(p, answer);
    else if (File_is_folder(answer))
        files = files_below(&(Lister){p, exercise}, answer);
    else
        PUSH(p->arena, files, {.path = answer});
    if (files.count == 0 && p->arguments->answers.count > 1)
        PUSH(p->arena, files, {.path = answer, .trouble = nothing, .is_empty = true});
    else if (files.count == 0 && p->diagnostics->errors == 0)
        Diagnostics_error(p->diagnostics, (Place){.file = answer},
                          _("Check the folder's name and permissions."), "%s", nothing);
    return files;
}

bool HandedFile_read(Arena *arena, const HandedFile *file, Bytes *bytes, Diagnostics *diagnostics) {
    if (!file->archive)
        return Decode_read(arena, file->path, bytes, diagnostics);
    size_t size = (size_t)Archive_member(file->archive, file->member).size;
    char *room = Arena_alloc(arena, size + 1);
    *bytes = (Bytes){room, size};
    if (Archive_unpack(file->archive, file->member, room))
        return true;
    Diagnostics_error(diagnostics, (Place){.file = file->path}, NULL, "%s",
                      _("it is damaged, or locked with a password"));
    return false;
}

void HandedFiles_close(Printing *p) {
    while (p->archives.count > 0)
        Archive_close(POP(p->archives));
}

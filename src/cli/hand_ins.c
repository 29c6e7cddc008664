#include "cli/hand_ins.h"

#include "base/pool.h"

#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
    Printing *p;
    Strings ids;
    Pool small_ids;       /* the same in small letters */
    Indices id_of_small;  /* by those: the place among the IDs */
    const char *exercise; /* its file, which is no answer */
    Pool owners;          /* by answer: its student, or else its name */
    HandIns found;
} Finder;

/* Gives the longest ID that stands in the name with no letter or digit beside it, or NULL. */
static const char *id_in(const Finder *f, const char *name) {
    const char *small = Text_in_small_letters(f->p->arena, name);
    size_t best_size = 0;
    uint32_t best = NONE;
    for (const char *at = small; *at && f->ids.count > 0; at++) {
        if (at > small && isalnum((unsigned char)at[-1]))
            continue;
        for (size_t size = best_size + 1; size <= strlen(at); size++) {
            uint32_t id =
                isalnum((unsigned char)at[size]) ? NONE : Pool_find(&f->small_ids, at, size);
            best = id == NONE ? best : id;
            best_size = id == NONE ? best_size : size;
        }
    }
    return best == NONE ? NULL : f->ids.at[f->id_of_small.at[best]];
}

static bool is_no_answer(const Finder *f, const char *path) {
    const Arguments *a = f->p->arguments;
    const char *name = File_name(path);
    return Text_starts(name, "~$") ||
           Text_among(name, (const char *const[]){"__MACOSX", "Thumbs.db", "desktop.ini", NULL}) ||
           File_is_same(path, f->exercise) || File_is_same_folder(path, f->exercise) ||
           (a->output && File_is_same(path, a->output)) ||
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
static HandedFiles files_below(const Finder *f, const char *top) {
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
                PUSH(arena, files, {*entry, trouble, false});
        }
        if (i > 0 && files.count + folders.count == before)
            PUSH(arena, files, {folders.at[i], _("there is no answer in this folder"), true});
    }
    return files;
}

static void add_file(Finder *f, const char *name, const char *student, HandedFile file) {
    Arena *arena = f->p->arena;
    uint32_t i = Pool_intern_text(&f->owners, student ? Text_format(arena, "student %s", student)
                                                      : Text_format(arena, "name %s", name));
    if (i == f->found.count)
        PUSH(arena, f->found, {name, student, {0}});
    PUSH(arena, f->found.at[i].files, file);
}

/* The outermost name with an ID says whose a file is. Without IDs, each folder is one answer. */
static void add_from_folder(Finder *f, const char *folder, HandedFile file) {
    for (const char *at = file.path + strlen(folder); *at;) {
        at += strspn(at, "/");
        size_t size = strcspn(at, "/");
        const char *student = id_in(f, Text_copy(f->p->arena, at, size));
        at += size;
        if (student || f->ids.count == 0) {
            add_file(f, Text_copy(f->p->arena, file.path, (size_t)(at - file.path)), student, file);
            return;
        }
    }
    add_file(f, file.path, NULL, file);
}

static void add_answer(Finder *f, const char *answer) {
    const char *student = id_in(f, File_name(answer));
    if (!File_is_folder(answer)) {
        add_file(f, answer, student, (HandedFile){answer, NULL, false});
        return;
    }
    HandedFiles files = files_below(f, answer);
    FOR_EACH (const HandedFile, file, files) {
        if (student)
            add_file(f, answer, student, *file);
        else
            add_from_folder(f, answer, *file);
    }
    const char *nothing = _("there is no answer in this folder");
    if (files.count == 0 && f->p->arguments->answers.count > 1)
        add_file(f, answer, student, (HandedFile){answer, nothing, true});
    else if (files.count == 0)
        Diagnostics_error(f->p->diagnostics, (Place){.file = answer},
                          _("Check the folder's name and permissions."), "%s", nothing);
}

HandIns HandIns_find(Printing *p, Strings ids, const char *exercise) {
    Finder f = {.p = p,
                .ids = ids,
                .small_ids = Pool_make(p->arena),
                .exercise = exercise,
                .owners = Pool_make(p->arena)};
    for (uint32_t i = 0; i < ids.count; i++)
        if (Pool_intern_text(&f.small_ids, Text_in_small_letters(p->arena, ids.at[i])) ==
            f.id_of_small.count)
            PUSH(p->arena, f.id_of_small, i);
    FOR_EACH (const char *, answer, p->arguments->answers)
        add_answer(&f, *answer);
    return f.found;
}

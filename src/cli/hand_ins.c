#include "cli/hand_ins.h"

#include <ctype.h>
#include <strings.h>

enum { MOST_LEVELS = 8 };

typedef struct {
    Printing *p;
    Strings ids;
    const char *exercise; /* its file, which is no answer */
    HandIns found;
} Finder;

/* Gives the longest ID that stands in the name with no letter or digit beside it, or NULL. */
static const char *id_in(const char *name, Strings ids) {
    const char *best = NULL;
    FOR_EACH (const char *, id, ids) {
        size_t size = strlen(*id);
        for (const char *at = name; *at && (!best || size > strlen(best)); at++)
            if (tolower((unsigned char)*at) == tolower((unsigned char)**id) &&
                strncasecmp(at, *id, size) == 0 &&
                (at == name || !isalnum((unsigned char)at[-1])) &&
                !isalnum((unsigned char)at[size]))
                best = *id;
    }
    return best;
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

/* Lists the files in a folder and in those below it. */
static Strings files_below(const Finder *f, const char *folder) {
    Arena *arena = f->p->arena;
    Strings files = {0};
    Strings level = {&folder, 1, 0};
    for (uint32_t depth = 0; level.count > 0 && depth <= MOST_LEVELS; depth++) {
        Strings next = {0};
        FOR_EACH (const char *, each, level) {
            Strings entries = File_list_all(arena, *each);
            FOR_EACH (const char *, entry, entries) {
                Strings *list = File_is_folder(*entry) ? &next : &files;
                if (!is_no_answer(f, *entry))
                    PUSH(arena, *list, *entry);
            }
        }
        level = next;
        if (depth == MOST_LEVELS && level.count > 0)
            Diagnostics_error(
                f->p->diagnostics, (Place){.file = level.at[0]}, _("Move the answers further up."),
                _("this lies deeper than the limit of %u levels of folders"), MOST_LEVELS);
    }
    return files;
}

static void add_file(Finder *f, const char *name, const char *student, const char *file) {
    uint32_t i = f->found.count;
    while (i > 0 && !(student ? f->found.at[i - 1].student == student
                              : Text_equal(f->found.at[i - 1].name, name)))
        i--;
    if (i == 0) {
        PUSH(f->p->arena, f->found, {name, student, {0}});
        i = f->found.count;
    }
    PUSH(f->p->arena, f->found.at[i - 1].files, file);
}

/* The outermost name with an ID says whose a file is. Without IDs, each folder is one answer. */
static void add_from_folder(Finder *f, const char *folder, const char *file) {
    const char *start = file + strlen(folder);
    for (const char *at = start; *at;) {
        at += strspn(at, "/");
        size_t size = strcspn(at, "/");
        const char *student = id_in(Text_copy(f->p->arena, at, size), f->ids);
        at += size;
        if (student || f->ids.count == 0) {
            add_file(f, Text_copy(f->p->arena, file, (size_t)(at - file)), student, file);
            return;
        }
    }
    add_file(f, file, NULL, file);
}

HandIns HandIns_find(Printing *p, Strings ids, const char *exercise) {
    Finder f = {p, ids, exercise, {0}};
    FOR_EACH (const char *, answer, p->arguments->answers) {
        const char *student = id_in(File_name(*answer), ids);
        if (!File_is_folder(*answer)) {
            add_file(&f, *answer, student, *answer);
            continue;
        }
        Strings files = files_below(&f, *answer);
        FOR_EACH (const char *, file, files) {
            if (student)
                add_file(&f, *answer, student, *file);
            else
                add_from_folder(&f, *answer, *file);
        }
        if (files.count == 0)
            Diagnostics_error(p->diagnostics, (Place){.file = *answer},
                              _("Check the folder's name and permissions."),
                              _("there is no answer in this folder"));
    }
    return f.found;
}

#include "cli/hand_ins.h"

#include <ctype.h>

#include "read/course/submission_name.h"

/* Students by one of their texts. A text that two of them share finds neither. */
typedef struct {
    Pool texts;
    VEC(const Student *) students;
} Lookup;

typedef struct {
    Printing *p;
    CourseSystem system;
    bool knows_class;
    Lookup by_id; /* in small letters */
    Lookup by_key;
    Lookup by_name;
    Pool owners; /* by answer: its student, or else its name */
    HandIns found;
} Finder;

static void enter(Lookup *lookup, const char *text, const Student *student) {
    uint32_t i = Pool_intern_text(&lookup->texts, text);
    if (i == lookup->students.count)
        PUSH(lookup->texts.arena, lookup->students, student);
    else
        lookup->students.at[i] = NULL;
}

static const Student *look_up(const Lookup *lookup, const char *text, size_t size) {
    uint32_t i = Pool_find(&lookup->texts, text, size);
    return i < lookup->students.count ? lookup->students.at[i] : NULL;
}

/* Gives the student with the longest ID that stands in the name with no letter or digit beside it.
 */
static const Student *by_id_in(const Finder *f, const char *name) {
    enum { LONGEST_ID = 200 };
    const char *small = Text_in_small_letters(f->p->arena, name);
    size_t best_size = 0;
    const Student *best = NULL;
    for (const char *at = small; *at && f->knows_class; at++) {
        if (at > small && isalnum((unsigned char)at[-1]))
            continue;
        for (size_t size = best_size + 1; size <= strnlen(at, LONGEST_ID); size++) {
            const Student *student =
                isalnum((unsigned char)at[size]) ? NULL : look_up(&f->by_id, at, size);
            best = student ? student : best;
            best_size = student ? size : best_size;
        }
    }
    return best;
}

/* The assignment's name, which may have underscores too, stands before the username. */
static const Student *by_username(const Finder *f, const char *key) {
    const Lookup *lookup = f->system == SYSTEM_BLACKBOARD ? &f->by_key : &f->by_id;
    const Student *found = NULL;
    for (key = strchr(Text_in_small_letters(f->p->arena, key), '_'); key && !found;
         key = strchr(key + 1, '_'))
        found = look_up(lookup, key + 1, strlen(key + 1));
    return found;
}

/* A system's own number says whose a file is only by that system's own list. Without that list it
 * takes a name that one student has, or an ID in the name that the student has given to the file.
 */
static const Student *by_system(const Finder *f, SubmissionName name, const char *below) {
    if (name.system == SYSTEM_BLACKBOARD)
        return by_username(f, name.key);
    if (name.system == f->system && f->by_key.students.count > 0)
        return look_up(&f->by_key, name.key, strlen(name.key));
    const Student *named = look_up(&f->by_name, name.who, strlen(name.who));
    const Student *own = by_id_in(f, Text_format(f->p->arena, "%s %s", name.rest, below));
    if (named && own && named != own)
        return NULL;
    return named ? named : own;
}

static HandIn *hand_in_of(Finder *f, const char *owner, const char *name, const Student *student) {
    Arena *arena = f->p->arena;
    uint32_t i =
        Pool_intern_text(&f->owners, student ? Text_format(arena, "student %s", student->id)
                                             : Text_format(arena, "name %s", owner));
    if (i == f->found.count)
        PUSH(arena, f->found, {.name = name, .student = student, .attempt = ""});
    return &f->found.at[i];
}

static void add_file(Finder *f, const char *name, const Student *student, HandedFile file) {
    HandIn *hand_in = hand_in_of(f, name, name, student);
    PUSH(f->p->arena, hand_in->files, file);
}

/* Only the latest attempt counts, and its receipt only if it has no other file. */
static void add_submitted(Finder *f, SubmissionName name, const char *path, const char *below,
                          HandedFile file) {
    Arena *arena = f->p->arena;
    HandIn *hand_in = hand_in_of(f, Text_format(arena, "%s_%s", name.who, name.key), path,
                                 by_system(f, name, below));
    bool is_receipt = name.system == SYSTEM_BLACKBOARD && !*name.rest && !*below;
    int order = strcmp(name.attempt, hand_in->attempt);
    if (order < 0 || (order == 0 && is_receipt && hand_in->has_own_files))
        return;
    if (name.system == SYSTEM_BLACKBOARD && (order > 0 || !hand_in->has_own_files))
        *hand_in = (HandIn){.name = path, .student = hand_in->student, .attempt = name.attempt};
    hand_in->has_own_files = !is_receipt;
    PUSH(arena, hand_in->files, file);
}

/* Gives the end of the name at the front of a path. */
static const char *end_of_name(const char *path) {
    path += strspn(path, "/");
    return path + strcspn(path, "/");
}

static const char *name_up_to(Arena *arena, const char *at, const char *end) {
    at += strspn(at, "/");
    return Text_copy(arena, at, (size_t)(end - at));
}

/* Tells whether a system has named the file or a folder around it, and then adds it. */
static bool add_by_system(Finder *f, const char *within, HandedFile file) {
    Arena *arena = f->p->arena;
    for (const char *at = within; *at; at = end_of_name(at)) {
        const char *end = end_of_name(at);
        SubmissionName name = SubmissionName_read(arena, name_up_to(arena, at, end));
        bool is_likely =
            name.system != SYSTEM_CANVAS || f->system == SYSTEM_CANVAS || !f->knows_class;
        if (name.system == SYSTEM_NONE || !is_likely)
            continue;
        add_submitted(f, name, Text_copy(arena, file.path, (size_t)(end - file.path)), end, file);
        return true;
    }
    return false;
}

/* The outermost name with an ID says whose a file is. Without IDs, each folder is one answer. */
static void add_by_id(Finder *f, const char *within, HandedFile file) {
    Arena *arena = f->p->arena;
    for (const char *at = within; *at; at = end_of_name(at)) {
        const char *end = end_of_name(at);
        const Student *student = by_id_in(f, name_up_to(arena, at, end));
        if (student || !f->knows_class) {
            add_file(f, Text_copy(arena, file.path, (size_t)(end - file.path)), student, file);
            return;
        }
    }
    add_file(f, file.path, NULL, file);
}

/* An archive is a whole download, whose name may hold any number. An autograder has one student. */
static void add_answer(Finder *f, const char *answer, const char *exercise) {
    const Arguments *a = f->p->arguments;
    HandedFiles files = HandedFiles_in(f->p, answer, exercise);
    const Student *student = HandedFiles_is_archive(answer) ? NULL : by_id_in(f, File_name(answer));
    FOR_EACH (const HandedFile, file, files) {
        const char *own_name = file->path + strlen(answer) - strlen(File_name(answer));
        const char *within = file->path + strlen(answer);
        if (a->format == FORMAT_GRADESCOPE)
            add_file(f, a->answers.at[0], NULL, *file);
        else if (add_by_system(f, own_name, *file))
            continue;
        else if (student || !*within)
            add_file(f, answer, student, *file);
        else
            add_by_id(f, within, *file);
    }
}

HandIns HandIns_find(Printing *p, CourseSystem system, Roster students, const char *exercise) {
    const Lookup empty = {Pool_make(p->arena), {0}};
    Finder f = {p, system, students.count > 0, empty, empty, empty, Pool_make(p->arena), {0}};
    FOR_EACH (const Student, student, students) {
        enter(&f.by_id, Text_in_small_letters(p->arena, student->id), student);
        if (student->key)
            enter(&f.by_key, Text_in_small_letters(p->arena, student->key), student);
        if (*student->name)
            enter(&f.by_name, student->name, student);
    }
    FOR_EACH (const char *, answer, p->arguments->answers)
        add_answer(&f, *answer, exercise);
    return f.found;
}

#include "tutor/library.h"

#include "base/file.h"
#include "base/text.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

Library Library_locate(Arena *arena, const char *program) {
    char *path = Arena_alloc(arena, PATH_MAX);
    if (realpath("/proc/self/exe", path) || realpath(program, path)) {
        const char *folder = File_folder(arena, path);
        const Library nearby[] = {
            {Text_format(arena, "%s/data", folder), Text_format(arena, "%s/data/locale", folder)},
            {Text_format(arena, "%s/../share/lrtutor", folder),
             Text_format(arena, "%s/../share/locale", folder)},
        };
        for (uint32_t i = 0; i < COUNT_OF(nearby); i++)
            if (Library_notation(arena, &nearby[i], "dragon"))
                return nearby[i];
    }
    return (Library){PKGDATADIR, LOCALEDIR};
}

static const char *find(Arena *arena, const Library *library, const char *folder, const char *name,
                        const char *ending) {
    const char *path = Text_format(arena, "%s/%s/%s%s", library->data, folder, name,
                                   Text_ends(name, ending) ? "" : ending);
    return !strchr(name, '/') && File_exists(path) ? path : NULL;
}

const char *Library_exercise(Arena *arena, const Library *library, const char *name) {
    return find(arena, library, "exercises", name, ".g");
}

const char *Library_notation(Arena *arena, const Library *library, const char *name) {
    return find(arena, library, "notations", name, ".notation");
}

Strings Library_notation_names(Arena *arena, const Library *library) {
    Strings names = File_list(arena, Text_format(arena, "%s/notations", library->data));
    FOR_EACH (const char *, name, names)
        *name = File_stem(arena, *name);
    return names;
}

Course Library_course(Arena *arena, const Library *library) {
    Course course = {0};
    Bytes bytes = {"", 0};
    File_read(arena, Text_format(arena, "%s/exercises/course.txt", library->data), &bytes);
    Strings lines = Text_split(arena, bytes.at, '\n');
    const char *chapter = NULL;
    FOR_EACH (const char *, line, lines) {
        const char *path = Library_exercise(arena, library, *line);
        if (Text_starts(*line, "= "))
            chapter = *line + 2;
        if (path) {
            PUSH(arena, course, {chapter, path});
            chapter = NULL;
        }
    }
    return course;
}

#include "tutor/practice/preference.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>

#include "base/new_file.h"
#include "tutor/practice/progress.h"

static const char *path_of(Arena *arena) {
    const char *folder = Progress_folder(arena);
    return folder ? Text_format(arena, "%s/notation", folder) : NULL;
}

const char *Preference_notation(Arena *arena, const Library *library) {
    Bytes bytes = {"", 0};
    if (path_of(arena))
        File_read(arena, path_of(arena), &bytes);
    const char *name = Text_split(arena, bytes.at, '\n').at[0];
    return Library_notation(arena, library, name) || (*name == '/' && File_exists(name)) ? name
                                                                                         : "dragon";
}

int Preference_keep_notation(Arena *arena, const Library *library, const char *name) {
    char *whole = Arena_alloc(arena, PATH_MAX);
    if (!Library_notation(arena, library, name) && !realpath(name, whole))
        return errno;
    if (!path_of(arena))
        return ENOENT;
    const char *line = Text_format(arena, "%s\n", *whole ? whole : name);
    int failure = File_make_folders(arena, Progress_folder(arena));
    return failure ? failure : NewFile_write(arena, path_of(arena), (Bytes){line, strlen(line)});
}

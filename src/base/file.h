/* Reading whole files, and the names of files and folders. */
#ifndef LRTUTOR_BASE_FILE_H
#define LRTUTOR_BASE_FILE_H

#include "base/vec.h"

#include <stdio.h>

enum { MAX_FILE_SIZE = 8 * MEBIBYTE };

typedef struct {
    const char *at; /* followed by a zero byte */
    size_t size;
} Bytes;

/* Functions that return an int give 0 or an errno value. */

/* "-" is standard input. EFBIG is a file past MAX_FILE_SIZE. */
int File_read(Arena *arena, const char *path, Bytes *bytes);
/* Shows a file of any size in memory until the program ends, with no zero byte behind it. */
int File_map(const char *path, Bytes *bytes);
bool File_exists(const char *path);
bool File_is_folder(const char *path);
bool File_is_same(const char *a, const char *b);
/* The paths of the folder's files, sorted, without hidden ones. */
Strings File_list(Arena *arena, const char *folder);

int File_make_folders(Arena *arena, const char *folder);
const char *File_name(const char *path);
const char *File_folder(Arena *arena, const char *path);
/* The name without its folder and its ending. */
const char *File_stem(Arena *arena, const char *path);
/* "stem.ending", or else "stem-2.ending" and so on: the first that does not exist. */
const char *File_free_name(Arena *arena, const char *stem, const char *ending);

/* The same, with the folders among them. */
Strings File_list_all(Arena *arena, const char *folder);

bool File_is_same_folder(const char *a, const char *b);

#endif

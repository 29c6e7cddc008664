/* Writing a file as the shell's > would, but all or nothing.
 *
 * The text goes to a temporary file, which then takes the place of the old one. Where that would
 * change the file's links, owner or access list, or the folder allows no new file, the finished
 * text is copied into the old file. A device, a pipe or an open descriptor is written directly. */
#ifndef LRTUTOR_BASE_NEW_FILE_H
#define LRTUTOR_BASE_NEW_FILE_H

#include "base/file.h"

typedef struct {
    FILE *stream;
    const char *path;      /* with its links followed */
    const char *temporary; /* the name of the stream's file, if that is to be renamed; or NULL */
    FILE *old;             /* the file that is to be replaced, if there is one */
} NewFile;

/* These functions give 0 or an errno value. */
int NewFile_open(Arena *arena, const char *path, NewFile *file);

void NewFile_abandon(NewFile *file);

int NewFile_commit(NewFile *file);

int NewFile_write(Arena *arena, const char *path, Bytes bytes);

#endif

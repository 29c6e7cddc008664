/* The files in a folder or in a zip archive. Nothing is ever unpacked to the disk. */
#ifndef LRTUTOR_CLI_HANDED_FILES_H
#define LRTUTOR_CLI_HANDED_FILES_H

#include "cli/run.h"
#include "read/markup/archive.h"

/* A file, or a folder that gives none. */
typedef struct {
    const char *path;       /* of a member of an archive, only a name to be shown */
    const char *trouble;    /* why it cannot be read, or NULL */
    bool is_empty;          /* a folder with nothing in it that could be missed */
    const Archive *archive; /* or NULL */
    uint32_t member;
} HandedFile;

typedef VEC(HandedFile) HandedFiles;

bool HandedFiles_is_archive(const char *answer);

/* Lists what one --check names. Each path begins with that name. The exercise is no answer. */
HandedFiles HandedFiles_in(Printing *p, const char *answer, const char *exercise);

/* Gives false after reporting why. */
bool HandedFile_read(Arena *arena, const HandedFile *file, Bytes *bytes, Diagnostics *diagnostics);

/* Closes the archives, whose files cannot be read any more. */
void HandedFiles_close(Printing *p);

#endif

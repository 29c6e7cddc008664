/* Finds the answers in the files and folders that --check names, and whose they are. */
#ifndef LRTUTOR_CLI_HAND_INS_H
#define LRTUTOR_CLI_HAND_INS_H

#include "cli/run.h"

/* A file, or a folder that gives none. */
typedef struct {
    const char *path;
    const char *trouble; /* why a folder gives none; NULL for a file */
    bool is_empty;       /* so there is nothing in it that could be missed */
} HandedFile;

typedef VEC(HandedFile) HandedFiles;

typedef struct {
    const char *name;    /* of its file or its folder */
    const char *student; /* or NULL */
    HandedFiles files;
} HandIn;

typedef VEC(HandIn) HandIns;

/* `ids` is empty where all have the same exercise. */
HandIns HandIns_find(Printing *p, Strings ids, const char *exercise);

#endif

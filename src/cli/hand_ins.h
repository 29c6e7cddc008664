/* Finds the answers in the files, folders and archives that --check names, and whose they are. */
#ifndef LRTUTOR_CLI_HAND_INS_H
#define LRTUTOR_CLI_HAND_INS_H

#include "cli/handed_files.h"
#include "read/course/class_list.h"

typedef struct {
    const char *name;       /* of its file or its folder */
    const Student *student; /* or NULL */
    HandedFiles files;
    const char *attempt; /* the latest that the names tell of */
    bool has_own_files;  /* and not only a receipt */
} HandIn;

typedef VEC(HandIn) HandIns;

/* There are no students where the class is not known. */
HandIns HandIns_find(Printing *p, CourseSystem system, Roster students, const char *exercise);

#endif

/* The students of a class, from a CSV file whose first column is the ID. */
#ifndef LRTUTOR_READ_ROSTER_H
#define LRTUTOR_READ_ROSTER_H

#include "base/diagnostics.h"
#include "base/file.h"

enum { MOST_STUDENTS = 5000 };

typedef struct {
    const char *id; /* it is safe as the name of a file */
    const char *name;
} Student;

typedef VEC(Student) Roster;

/* What is wrong with the file goes to `diagnostics`. */
Roster Roster_read(Arena *arena, const char *file, Bytes bytes, const char *encoding,
                   Diagnostics *diagnostics);

#endif

/* The students of a class, from a course system's export or from a CSV file whose first column is
 * the ID. */
#ifndef LRTUTOR_READ_COURSE_ROSTER_H
#define LRTUTOR_READ_COURSE_ROSTER_H

#include "base/file.h"
#include "read/course/class_list.h"

enum { MOST_STUDENTS = 5000 };

/* What is wrong with the file goes to `diagnostics`. */
ClassList Roster_read(Arena *arena, const char *file, Bytes bytes, const char *encoding,
                      Diagnostics *diagnostics);

#endif

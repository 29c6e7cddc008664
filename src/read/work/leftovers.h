/* Tells prose from work, among the lines that no part has taken. */
#ifndef LRTUTOR_READ_WORK_LEFTOVERS_H
#define LRTUTOR_READ_WORK_LEFTOVERS_H

#include "read/answer/writing.h"
#include "read/work/paper.h"

/* Some lines that look like work. */
typedef struct {
    Content content;
    Indices lines;
} Leftover;

typedef struct {
    VEC(Leftover) work;
    Indices prose; /* with the headings, the copy of the task and the working */
} Leftovers;

/* Every line that has text and is not taken ends in one of the two lists. */
Leftovers Leftovers_sort(Writing writing, const Paper *paper);

#endif

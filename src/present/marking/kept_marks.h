/* Keeps the marks of a class, after the memory in which each answer was marked is gone. Students
 * make the same mistakes, so each text and each line is stored only once. */
#ifndef LRTUTOR_PRESENT_MARKING_KEPT_MARKS_H
#define LRTUTOR_PRESENT_MARKING_KEPT_MARKS_H

#include "base/pool.h"
#include "present/marking/marks.h"

/* Gives a copy that lives in the pool's arena. Its lines have no facts, and must not be changed. */
Marks KeptMarks_copy(Pool *store, const Marks *marks);

#endif

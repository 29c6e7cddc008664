/* Cuts a paper into its tasks, by lines such as "Task 2", "b) SLR(1)" or "LL(1) table". */
#ifndef LRTUTOR_PRESENT_MARKING_TASK_HEADINGS_H
#define LRTUTOR_PRESENT_MARKING_TASK_HEADINGS_H

#include "read/answer/writing.h"
#include "read/work/paper.h"
#include "tutor/lesson.h"

/* Gives, by task, its lines from its heading on; an empty range where it has no heading. */
const Range *TaskHeadings_find(Writing s, const Paper *paper, const Lesson *lesson);

#endif

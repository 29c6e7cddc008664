/* Marks a table that was made by hand. */
#ifndef LRTUTOR_TOPICS_TABLE_MARKING_H
#define LRTUTOR_TOPICS_TABLE_MARKING_H

#include "tutor/lesson.h"
#include "tutor/marks.h"

/* These must be called within an attempt. */
Marks Marking_check(Arena *arena, const Lesson *lesson, const Task *task, const char *file,
                    const char *encoding);
Marks Marking_check_table(Arena *arena, const Construction *c, const AnswerTable *answer);

#endif

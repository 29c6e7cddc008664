/* Holds a table that was made by hand against the right one, cell by cell. */
#ifndef LRTUTOR_TOPICS_TABLE_TABLE_CHECK_H
#define LRTUTOR_TOPICS_TABLE_TABLE_CHECK_H

#include "topics/table/table_marks.h"
#include "tutor/lesson.h"

TableMarks TableCheck_make(Arena *arena, const Construction *c, const WrittenTable *answer);

#endif

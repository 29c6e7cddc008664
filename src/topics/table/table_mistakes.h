/* The mistakes in a table made by hand, in the student's own names for the states. */
#ifndef LRTUTOR_TOPICS_TABLE_TABLE_MISTAKES_H
#define LRTUTOR_TOPICS_TABLE_TABLE_MISTAKES_H

#include "present/line.h"
#include "present/marking/marks.h"
#include "topics/table/table_marks.h"

Line TableMistakes_state_name(const View *v, const TableMarks *marks, StateId state);

/* The view is of the construction that the file was held against. */
Mistake TableMistakes_describe(const View *v, const TableMarks *marks, const TableMistake *mistake);

#endif

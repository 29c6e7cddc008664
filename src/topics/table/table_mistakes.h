/* The mistakes in a table made by hand, in the student's own names for the states. */
#ifndef LRTUTOR_TOPICS_TABLE_TABLE_MISTAKES_H
#define LRTUTOR_TOPICS_TABLE_TABLE_MISTAKES_H

#include "present/lesson/mistakes.h"

Line TableMistakes_state_name(const View *v, const Marks *marks, StateId state);

/* The view is of the construction that the file was held against. */
MistakeText TableMistakes_describe(const View *v, const Marks *marks, const Mistake *mistake);

#endif

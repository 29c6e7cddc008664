/* The task of building a table, and what is said of the finished one. */
#ifndef LRTUTOR_TOPICS_TABLE_VERDICT_H
#define LRTUTOR_TOPICS_TABLE_VERDICT_H

#include "present/line.h"

Line Verdict_assignment(const View *v, const Task *task);

/* "no conflicts", "1 conflict" and so on. */
Line Verdict_conflict_count(const View *v, uint32_t count);

/* "a shift/reduce conflict" and the like, for the sorted entries of one cell. */
Line Verdict_conflict_kind(const View *v, Indices entries);

/* "The grammar is SLR(1): 11 states, no conflicts." */
Line Verdict_of_table(const View *v);

#endif

/* Finds one cause behind several wrong cells: a slip in earlier work, or a wrong rule. */
#ifndef LRTUTOR_TOPICS_MARKING_TABLE_CAUSES_H
#define LRTUTOR_TOPICS_MARKING_TABLE_CAUSES_H

#include "present/line.h"
#include "topics/marking/own_sets.h"
#include "topics/marking/own_states.h"
#include "topics/table/table_marks.h"

typedef struct {
    Line sentence; /* empty if the cell is a mistake of its own */
    const char *kind;
    bool is_earlier;  /* it lies in another part, and has been paid for there */
    double most_cost; /* in cells, for all that it explains */
} Cause;

typedef struct {
    const View *v;
    const TableMarks *marks;
    const OwnSets *sets;
    const OwnStates *states;
} TableWork;

/* Gives a cause for each mistake. A wrong rule costs at most a quarter of the table. */
Cause *TableCauses_find(const TableWork *w);

#endif

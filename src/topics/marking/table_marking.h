/* Finds the table of an answer, settles the student's conventions, and scores it. */
#ifndef LRTUTOR_TOPICS_MARKING_TABLE_MARKING_H
#define LRTUTOR_TOPICS_MARKING_TABLE_MARKING_H

#include "present/marking/marking.h"
#include "topics/marking/own_states.h"
#include "topics/table/table_marks.h"

typedef struct {
    TableMarks marks; /* of an empty table, if none is written */
    bool is_written;
    double share;
} OwnTable;

/* Gives the numbers of the productions, if they all differ from the notation's by this much. */
Indices TableMarking_shifted_numbers(const View *v, int shift);

/* Takes these numbers for the student's, and says so unless they are the notation's. */
void TableMarking_adopt_numbers(Marking *m, const View *v, Indices numbers, bool is_listed);

OwnTable TableMarking_mark(Marking *m, const View *v, const OwnSets *sets, const OwnStates *states);

#endif

/* What the markers of an LL or an LR task keep of the student's earlier parts. */
#ifndef LRTUTOR_TOPICS_MARKING_OWN_WORK_H
#define LRTUTOR_TOPICS_MARKING_OWN_WORK_H

#include "present/marking/marking.h"
#include "topics/marking/own_sets.h"
#include "topics/marking/own_states.h"
#include "topics/table/table_marks.h"

typedef struct OwnWork {
    OwnSets sets;
    bool is_written[SET_NULLABLE]; /* by kind of set */
    uint32_t right_sets;
    uint32_t slipped_sets; /* that are wrong, and do not follow from others */
    OwnStates states;
    double states_share;     /* that is right by itself */
    const TableMarks *table; /* NULL if none is written */
    double table_share;
} OwnWork;

/* Gives the task's own work. Sets before the kind `next` that are not written down are taken to be
 * what the earlier ones give. */
OwnWork *OwnWork_of(Marking *m, const View *v, SetKind next);

/* Says how far what follows from the student's sets is to be paid. */
double OwnWork_trust_in_sets(const OwnWork *own);

#endif

/* Runs an LL or an LR table on a sentence, as the reference for a written trace. */
#ifndef LRTUTOR_TOPICS_MARKING_REPLAY_H
#define LRTUTOR_TOPICS_MARKING_REPLAY_H

#include "topics/marking/reference.h"
#include "topics/table/table_marks.h"

typedef struct {
    const TableMarks *marks;
    bool is_own;        /* it follows the student's table, and not the right one */
    const char **names; /* by row: what the student calls it, or NULL */
    bool goes_astray;   /* it makes a wrong move of the student's that their next row bears out */
} ReplayRules;

/* Runs the view's sentence. At a conflict it goes the way that the trace does. */
Reference Replay_run(const View *v, ReplayRules rules, const WrittenTrace *trace);

/* Gives the view's parse itself, for one that has recovered from errors. */
Reference Replay_of_recovery(const View *v, const char *const *names);

#endif

/* The two ways to LALR(1) lookaheads. Without useless symbols they give the same table. */
#ifndef LRTUTOR_MODEL_LALR_H
#define LRTUTOR_MODEL_LALR_H

#include "model/automaton.h"

typedef struct {
    Automaton *automaton;
    Groups members;   /* by merged state: its LR(1) states */
    StateId *home;    /* by LR(1) state: its merged state */
    StepId *joined;   /* by LR(1) state: when it became a member */
    uint32_t *labels; /* by merged state: the number that it goes by, such as 36 */
    bool named_after_members;
} Merge;

/* Unites the LR(1) states that have the same cores. */
const Merge *Merge_build(History *history, const Automaton *lr1);

/* Gives the items of an LR(0) automaton their lookaheads, by handing them on until none is new. */
void Propagate_lookaheads(History *history, Automaton *lr0, const First *first);

#endif

/* LALR(1) by merging: the LR(1) states that have the same cores become one state. */
#ifndef LRTUTOR_MODEL_LALR_MERGE_H
#define LRTUTOR_MODEL_LALR_MERGE_H

#include "model/lr/automaton.h"
#include "model/lr/numbering.h"

typedef struct {
    Automaton *automaton;
    Groups members; /* by merged state: its LR(1) states */
    StateId *home;  /* by LR(1) state: its merged state */
    StepId *joined; /* by LR(1) state: when it became a member */

    bool named_after_members;
} Merge;

/* Unites the LR(1) states that have the same cores. */
const Merge *Merge_build(History *history, const Automaton *lr1, const Numbering *numbering);

/* The fact is an LR(1) state, and the cause is the merged state that it joins. */
extern const StepKind STEP_MERGE;

#endif

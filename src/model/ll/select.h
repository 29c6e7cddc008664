/* SELECT(A -> w) = FIRST(w FOLLOW(A)): the lookaheads on which a top-down parser takes that
 * production. A grammar is strong LL(k) if the sets of each nonterminal's alternatives are
 * disjoint. */
#ifndef LRTUTOR_MODEL_LL_SELECT_H
#define LRTUTOR_MODEL_LL_SELECT_H

#include "model/sets/first.h"

typedef struct {
    SetId *sets;      /* by production */
    StepId *born;     /* by production */
    SetId *overlaps;  /* by nonterminal: what is in the sets of two of its alternatives */
    StepId *compared; /* by nonterminal; NONE if it has only one alternative */
} Selects;

/* The fact is the production. */
extern const StepKind STEP_SELECT;

/* The sets of a nonterminal are compared. The fact is the nonterminal. */
extern const StepKind STEP_OVERLAP;

/* Works the sets out, as the next phase of the history. */
const Selects *Select_compute(History *history, const First *first, const Passes *follow);

#endif

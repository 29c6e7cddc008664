/* The nullable symbols and FIRST_k, by passes over the productions. */
#ifndef LRTUTOR_MODEL_SETS_FIRST_H
#define LRTUTOR_MODEL_SETS_FIRST_H

#include "model/sets/lookahead.h"
#include "model/sets/passes.h"

typedef struct {
    const Grammar *g;
    Lookaheads *la;
    StepId *nullable;    /* by symbol: when it was found to be, or NONE */
    bool nullable_apart; /* no pass adds the empty string, since `nullable` tells it */
    Passes passes;
    SetId *of_rest; /* by core: FIRST of all the symbols after the dot */
} First;

/* Finds the nullable symbols and then FIRST, as the next phase of the history. */
const First *First_compute(History *history, const Grammar *g, Lookaheads *la);

/* Gives the same sets, but a nullable symbol has the empty string before the passes begin. */
const First *First_compute_beside_nullable(History *history, const Grammar *g, Lookaheads *la);

/* FIRST of a string of symbols, from the sets as they were at that step. */
SetId First_of_string(const First *first, Symbols string, StepId step);

static inline SetId First_of_symbol(const First *first, SymbolId symbol) {
    return GrowingSets_final(&first->passes.sets, symbol);
}

/* FIRST of what stands after the dot, followed by any of `then`. */
static inline SetId First_then(const First *first, CoreId core, SetId then) {
    return Lookaheads_concat(first->la, first->of_rest[core], then);
}

/* The fact is the nonterminal, and the cause is the production that shows it. */
extern const StepKind STEP_NULLABLE;
/* The fact is the addition to the set, and the cause is the production. */
extern const StepKind STEP_FIRST;

#endif

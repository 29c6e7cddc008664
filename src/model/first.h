/* Nullable symbols, FIRST_k and FOLLOW_k, by passes over the productions. */
#ifndef LRTUTOR_MODEL_FIRST_H
#define LRTUTOR_MODEL_FIRST_H

#include "model/growth.h"
#include "model/lookahead.h"

typedef struct {
    Growth sets;       /* by symbol */
    Indices pass_ends; /* the step that ends each pass */
} Passes;

typedef struct {
    const Grammar *g;
    Lookaheads *la;
    StepId *nullable; /* by symbol: when it was found to be, or NONE */
    Passes passes;
    SetId *of_rest; /* by core: FIRST of all the symbols after the dot */
} First;

const First *First_compute(History *history, const Grammar *g, Lookaheads *la);
/* FIRST of a string of symbols, from the sets as they were at that step. */
SetId First_of_string(const First *first, Symbols string, StepId step);

static inline SetId First_of_symbol(const First *first, SymbolId symbol) {
    return Growth_set(&first->passes.sets, symbol);
}

/* FIRST of what stands after the dot, followed by any of `then`. */
static inline SetId First_then(const First *first, CoreId core, SetId then) {
    return Lookaheads_concat(first->la, first->of_rest[core], then);
}

const Passes *Follow_compute(History *history, const First *first);

/* Records the end of a pass that began at step `began`, and tells whether it added anything. */
bool Passes_end(Passes *passes, History *history, StepId began);
/* What the pass, from 0, had added to the symbol's set by that step. */
SetId Passes_added(const Passes *passes, SymbolId symbol, uint32_t pass, StepId step);

#endif

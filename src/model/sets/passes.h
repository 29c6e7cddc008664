/* Sets that are worked out in passes over the productions, as FIRST and FOLLOW are. */
#ifndef LRTUTOR_MODEL_SETS_PASSES_H
#define LRTUTOR_MODEL_SETS_PASSES_H

#include "grammar/grammar.h"
#include "model/history/growing_sets.h"

typedef struct {
    GrowingSets sets;  /* by symbol */
    Indices pass_ends; /* the step that ends each pass */
} Passes;

/* Records the end of a pass that began at step `began`, and tells whether it added anything. */
bool Passes_end(Passes *passes, History *history, StepId began);
/* What the pass, from 0, had added to the symbol's set by that step. */
SetId Passes_added(const Passes *passes, SymbolId symbol, uint32_t pass, StepId step);

/* Ends a pass. The fact is its number from 1, and the cause is whether it added anything. */
extern const StepKind STEP_PASS;

#endif

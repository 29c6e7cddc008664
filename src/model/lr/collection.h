/* The canonical collection of item sets: goto, state by state. */
#ifndef LRTUTOR_MODEL_LR_COLLECTION_H
#define LRTUTOR_MODEL_LR_COLLECTION_H

#include "model/lr/automaton.h"
#include "model/sets/first.h"

/* Builds the collection. Its items are LR(0) items if `first` is NULL, and have lookaheads
 * otherwise. Gives NULL as soon as there are more than `most_states`; pass NONE for no bound. */
Automaton *Collection_build(History *history, const Grammar *g, Sets *sets, const First *first,
                            uint32_t most_states);

/* Makes state 0, with the item of production 0. */
extern const StepKind STEP_START_STATE;
/* A goto to a new state. The fact is the edge, and the cause is the state that it leaves. */
extern const StepKind STEP_GOTO_NEW;
/* A goto to a state that is there already, with the same fact and cause. */
extern const StepKind STEP_GOTO_KNOWN;

#endif

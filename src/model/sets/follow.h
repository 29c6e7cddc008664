/* FOLLOW_k, by passes over the productions. */
#ifndef LRTUTOR_MODEL_SETS_FOLLOW_H
#define LRTUTOR_MODEL_SETS_FOLLOW_H

#include "model/sets/first.h"

/* Works out FOLLOW of every nonterminal, as the next phase of the history. */
const Passes *Follow_compute(History *history, const First *first);

/* The end marker follows the start symbol. The fact is the addition to the set. */
extern const StepKind STEP_FOLLOW_END;
/* The fact is the addition, and the cause is the core with its dot before the nonterminal. */
extern const StepKind STEP_FOLLOW;

#endif

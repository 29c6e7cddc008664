/* LALR(1) by propagation, which needs only the LR(0) states. Without useless symbols it gives
 * the same table as merging. */
#ifndef LRTUTOR_MODEL_LALR_PROPAGATE_H
#define LRTUTOR_MODEL_LALR_PROPAGATE_H

#include "model/lr/automaton.h"
#include "model/sets/first.h"

/* Gives the items of the automaton their lookaheads, by propagating them until none is new. */
void Propagate_lookaheads(History *history, Automaton *lr0, const First *first);

/* The start item gets the end marker. The fact is that addition. */
extern const StepKind STEP_PROPAGATE_START;
/* Lookaheads go to closure items. The fact is the addition, and the cause the item that gives it.
 */
extern const StepKind STEP_PROPAGATE_CLOSURE;
/* Lookaheads go along an edge, with the same fact and cause. */
extern const StepKind STEP_PROPAGATE_GOTO;

#endif

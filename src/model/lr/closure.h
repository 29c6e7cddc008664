/* closure(I), for LR(0), LR(1) and LR(k) alike: for each item A -> x . B y with the lookaheads L,
 * and each production B -> z, the state holds B -> . z with the lookaheads FIRST(y L). */
#ifndef LRTUTOR_MODEL_LR_CLOSURE_H
#define LRTUTOR_MODEL_LR_CLOSURE_H

#include "model/lr/automaton.h"
#include "model/sets/first.h"

typedef struct {
    Arena *scratch;
    History *history;
    Automaton *automaton;
    const First *first;   /* NULL for items without lookaheads */
    StateId *expanded_in; /* by nonterminal: the last state that its productions joined */
    SlotId *slot_of;      /* by nonterminal: the slot of its items in that state */
    Indices worklist;     /* the items that the rule is still to be applied to */
    bool *is_listed;      /* by core: its item is waiting in the worklist */
} Closure;

extern const StepKind STEP_CLOSURE_ITEM;

/* The fact is the addition of lookaheads, and the cause is the item that gives them. */
extern const StepKind STEP_CLOSURE_LOOKAHEAD;

/* Prepares to close the states of one automaton. With `first` NULL, its items are LR(0) items. */
Closure Closure_make(Arena *scratch, History *history, Automaton *automaton, const First *first);

/* Completes the automaton's newest state, which must hold just its kernel. */
void Closure_close(Closure *c);

#endif

/* closure(I), for LR(0), LR(1) and LR(k) alike. */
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
    bool *waiting;        /* by core: in the worklist */
    Indices worklist;
} Closure;

Closure Closure_make(Arena *scratch, History *history, Automaton *automaton, const First *first);
/* Completes the newest state, which holds its kernel. */
void Closure_close(Closure *closure);

/* The fact is the new item, and the cause is the item that calls for it. */
extern const StepKind STEP_CLOSURE_ITEM;
/* The fact is the addition of lookaheads, and the cause is the item that gives them. */
extern const StepKind STEP_CLOSURE_LOOKAHEAD;

#endif

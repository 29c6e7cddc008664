/* A student's own item sets, matched with the right ones by their items. */
#ifndef LRTUTOR_TOPICS_MARKING_OWN_STATES_H
#define LRTUTOR_TOPICS_MARKING_OWN_STATES_H

#include "present/view.h"
#include "read/work/written_states.h"
#include "topics/marking/own_sets.h"

typedef struct {
    const WrittenCollection *list; /* NULL if none is written */
    const Automaton *a;            /* that they are held against */
    Parts *right;                  /* by state */
    const WrittenState **written;  /* by state, or NULL */
    StateId *state_of;             /* by written state, or NONE */
} OwnStates;

/* Gives the items without their lookaheads; with `kernel`, only those whose dot has moved. */
Parts OwnStates_cores(const View *v, Parts items, bool kernel);

/* Pairs the written states with the automaton's, those that are most alike first. */
OwnStates OwnStates_match(const View *v, const WrittenCollection *list, const Automaton *a,
                          bool with_lookaheads);

/* Gives the state that the student's name stands for, or NONE. */
StateId OwnStates_named(const OwnStates *own, const char *name);

/* Gives what goto and closure make of a state from the student's own state before it. It is empty
 * if that is not written, or has no such goto. */
Parts OwnStates_implied(const View *v, const OwnStates *own, const OwnSets *sets, StateId from,
                        SymbolId symbol);

#endif

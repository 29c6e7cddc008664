/* Item sets as sheets. */
#ifndef LRTUTOR_TOPICS_AUTOMATON_STATE_SHEET_H
#define LRTUTOR_TOPICS_AUTOMATON_STATE_SHEET_H

#include "present/document.h"

/* What stands beside the items of a state. */
typedef enum { STATE_KERNEL_NOTE, STATE_WITH_EDGES } StateStyle;

/* "I4 = goto(I2, a)", or for a merged state its members. */
Line StateSheet_title(const View *v, const Automaton *a, StateId id);
Sheet *StateSheet_one(const View *v, const Automaton *a, StateId state, StateStyle style);
/* All states, with all their items or only with their kernels. */
Sheet *StateSheet_all(const View *v, const Automaton *a, StateId focus, bool whole);
/* The gotos of the collection as a table. */
Sheet *StateSheet_transitions(const View *v);

/* Lists the LR(1) states that have joined a merged state so far. */
Line StateSheet_members(const View *v, StateId state);

/* The state that a step takes from. With NONE it is empty, and only keeps the room for one. */
Sheet *StateSheet_source(const View *v, StateId source);

#endif

/* How states, gotos and items are written in a sentence. */
#ifndef LRTUTOR_TOPICS_AUTOMATON_SHOW_STATE_H
#define LRTUTOR_TOPICS_AUTOMATON_SHOW_STATE_H

#include "present/line.h"

Line Show_state(const View *v, const Automaton *a, StateId state);

/* " ─a→ " */
Line Show_edge(const View *v, SymbolId symbol);

Line Show_goto(const View *v, const Automaton *a, StateId state, SymbolId symbol);
Line Show_plain_item(const View *v, const Automaton *a, ItemId item);

/* "11 states" */
Line Show_state_count(const View *v, uint32_t count);

/* The first few items of the kernel of a state that the table is read from. */
Line Show_kernel(const View *v, StateId id);

#endif

/* Items, states, actions and cells. */
#ifndef LRTUTOR_PRESENT_SHOW_LR_H
#define LRTUTOR_PRESENT_SHOW_LR_H

#include "present/line.h"

/* What stands between an item's core and its lookaheads, and between two of those. */
Line Show_with_lookaheads(const View *v, Line core, Line lookaheads);
const char *Show_lookahead_separator(const View *v);
/* With the lookaheads that it has at this step. The second is for sentences, and is not marked. */
Line Show_item(const View *v, const Automaton *a, ItemId item);
Line Show_plain_item(const View *v, const Automaton *a, ItemId item);
Mark Show_item_mark(const View *v, const Automaton *a, ItemId item);
uint32_t Show_label(const View *v, const Automaton *a, StateId state);
Line Show_state_labelled(const View *v, uint32_t label);
Line Show_state(const View *v, const Automaton *a, StateId state);
/* " ─a→ " */
Line Show_edge(const View *v, SymbolId symbol);
Line Show_goto(const View *v, const Automaton *a, StateId state, SymbolId symbol);
/* `target` names a state; it is empty for a shift that has none. */
Line Show_verb(const View *v, Verb verb, Line target, ProductionId p);
Line Show_action(const View *v, Action action);
/* A state's number, or a nonterminal. */
Line Show_row(const View *v, RowId row);
/* "ACTION[2, c]", "M[A, bc]" or "GOTO[2, A]". */
Line Show_cell(const View *v, Cell cell);
Line Show_cell_of(const View *v, EntryId entry);
/* "s5 and r2" */
Line Show_actions(const View *v, Indices entries);

#endif

/* How the small things are written in the lesson's notation. */
#ifndef LRTUTOR_PRESENT_SHOW_H
#define LRTUTOR_PRESENT_SHOW_H

#include "present/line.h"

Line Show_text(const View *v, const char *text);
Line Show_sign(const View *v, const char *text);
Line Show_number(const View *v, uint32_t number);
/* "3 states": `format` comes from ngettext, and holds a {1}. */
Line Show_count(const View *v, const char *format, uint32_t count);
/* One column wide on the screen, and nothing on paper. */
Line Show_mark(const View *v, Mark mark);
Line Show_method(const View *v, Method method);

/* The name as it is shown, with quotes or angles where it would otherwise mislead. */
const char *Show_name(const View *v, SymbolId symbol);
Line Show_symbol(const View *v, SymbolId symbol);
Line Show_empty(const View *v);
Line Show_symbols(const View *v, Symbols symbols);
/* Without spaces, if all names are short. */
Line Show_tight(const View *v, Symbols symbols);
/* At most a line or so of it. */
Line Show_sentence(const View *v, Symbols sentence);
Line Show_production(const View *v, ProductionId p);
Line Show_production_number(const View *v, ProductionId p);
Line Show_core(const View *v, CoreId core);
Line Show_lookahead(const View *v, LookaheadId string);
Line Show_terminals(const View *v, Terminals string);

/* A set, and what its members are facts of. */
typedef struct {
    SetId members;
    SetId fresh; /* those that are new at this step */
    Fact model;  /* of a member; FACT_NONE for a set that is only mentioned */
    bool with_marks;
} ShownSet;

Line Show_members(const View *v, ShownSet set, const char *separator);
/* "a, b" and "{a, b}", for sentences. */
Line Show_list(const View *v, SetId set);
Line Show_set(const View *v, SetId set);
/* "FIRST₂(x)" and "FOLLOW₂(A)". Without an argument, just the name. */
Line Show_first(const View *v, Line argument);
Line Show_follow(const View *v, Line argument);

/* What stands between an item's core and its lookaheads, and between two of those. */
Line Show_with_lookaheads(const View *v, Line core, Line lookaheads);
const char *Show_lookahead_separator(const View *v);
/* With the lookaheads that it has at this step. The second is for sentences, and is not marked. */
Line Show_item(const View *v, const Automaton *a, ItemId item);
Line Show_plain_item(const View *v, const Automaton *a, ItemId item);
Mark Show_item_mark(const View *v, const Automaton *a, ItemId item);

uint32_t Show_label(const View *v, const Automaton *a, StateId state);
Line Show_state(const View *v, const Automaton *a, StateId state);
Line Show_state_labelled(const View *v, uint32_t label);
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

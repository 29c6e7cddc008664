/* The phases that work out FIRSTVT and LASTVT. */
#ifndef LRTUTOR_TOPICS_OPERATOR_EDGE_PHASES_H
#define LRTUTOR_TOPICS_OPERATOR_EDGE_PHASES_H

#include "present/fact.h"

/* Its id is twice the nonterminal, plus the Side; its member is the terminal. */
extern const FactKind EDGE_TERMINAL_FACT;
extern const Phase FIRSTVT_PHASE;
extern const Phase LASTVT_PHASE;

Fact EdgePhases_fact(Side side, SymbolId symbol, SymbolId terminal);
/* Writes "FIRSTVT(A)", or with NONE just the name. */
Line EdgePhases_set_name(const View *v, Side side, SymbolId symbol);
/* Shows the sets as they are at the view's step. */
Sheet *EdgePhases_sheet(const View *v);
bool EdgePhases_are_possible(const Construction *c);

#endif

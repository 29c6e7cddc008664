/* FIRSTVT(A) and LASTVT(A): the terminals that can be the first, or the last, terminal of a form
 * that A derives. Since no two nonterminals are neighbours, at most one stands beyond it. */
#ifndef LRTUTOR_MODEL_OPERATOR_EDGE_TERMINALS_H
#define LRTUTOR_MODEL_OPERATOR_EDGE_TERMINALS_H

#include "model/construction.h"
#include "model/parse/tree.h"

/* The fact of both is the addition, and the cause is the production. */
extern const StepKind STEP_OWN_TERMINAL;
extern const StepKind STEP_INHERITED_TERMINALS;

/* Finds what keeps the grammar from being an operator grammar, as one phase of the history. */
void OperatorGrammar_check(Construction *c);
/* Gives the symbol of the right side that is this far from that side's end, or NONE. */
SymbolId EdgeTerminals_symbol(const Grammar *g, ProductionId p, Side side, uint32_t distance);
void EdgeTerminals_build(Construction *c, Side side);

#endif

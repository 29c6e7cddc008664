/* The nondeterministic automaton whose states are the LR(0) items. From A -> x . X y an edge on X
 * leads to A -> x X . y, and if X is a nonterminal, an empty edge leads to each X -> . z.
 *
 * The subset construction on it is the canonical collection, step for step: the empty closure of a
 * set is its closure, and its move on a symbol is the kernel of its goto. So collection.c serves.
 */
#ifndef LRTUTOR_MODEL_LR_ITEM_NFA_H
#define LRTUTOR_MODEL_LR_ITEM_NFA_H

#include "grammar/grammar.h"
#include "model/history/history.h"

/* The edges of one item are made. The fact is the item, and the cause the one that first led to it,
 * or NONE. */
extern const StepKind STEP_NFA_ITEM;

/* Lists the items to which the empty edges of this one lead. */
Indices ItemNfa_empty_edges(Arena *arena, const Grammar *g, CoreId core);
/* Records a step for each item that can be reached, breadth first. */
void ItemNfa_record(History *history, const Grammar *g);

#endif

/* The facts of an automaton: that a state has an item, that the item has a lookahead, and that
 * a goto leads to a state. */
#ifndef LRTUTOR_TOPICS_AUTOMATON_ITEM_FACTS_H
#define LRTUTOR_TOPICS_AUTOMATON_ITEM_FACTS_H

#include "model/lr/lr_construction.h"
#include "present/view.h"

static inline Fact Fact_in(const Construction *c, const Automaton *a, const FactKind *kind,
                           uint32_t id, uint32_t member) {
    return (Fact){kind, a != Lr_of(c)->collection, id, member};
}

static inline const Automaton *Fact_automaton(const Construction *c, Fact fact) {
    return fact.merged ? Lr_of(c)->automaton : Lr_of(c)->collection;
}

Range ItemFacts_steps(const Construction *c);

/* Gives why, at that step, the string is in FIRST(the item's symbols from `skip` after the dot,
 * then its lookaheads). */
Facts ItemFacts_first_then_lookahead(const View *v, LookaheadId string, ItemId item, uint32_t skip,
                                     StepId step);

/* Its id is the item. */
extern const FactKind ITEM_FACT;

/* Its id is the item, and its member the lookahead. */
extern const FactKind LOOKAHEAD_FACT;

/* Its id is the edge. */
extern const FactKind EDGE_FACT;

/* Gives what a step adds whose fact is a new item. */
Facts ItemFacts_added_item(const View *v, Step step);

/* Gives what a step adds whose fact is an addition of lookaheads. */
Facts ItemFacts_added_lookaheads(const View *v, Step step);

#endif

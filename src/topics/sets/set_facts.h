/* The facts of FIRST and FOLLOW: that a symbol is nullable, and that a string is in a set. */
#ifndef LRTUTOR_TOPICS_SETS_SET_FACTS_H
#define LRTUTOR_TOPICS_SETS_SET_FACTS_H

#include "present/line.h"

/* Gives the step at which the member joined the owner's set. */
StepId SetFacts_member_born(const GrowingSets *growing, uint32_t owner, uint32_t member);

/* Adds a fact like `model` for each of the first few members of the set. */
void SetFacts_add_members(const View *v, Facts *facts, Fact model, SetId members);

/* The string is in FIRST(the symbols, then a member of `tail`), by the sets before that step. Adds
 * the members of FIRST that it is made of, and gives the member of `tail` that it needs, or NONE.
 */
LookaheadId SetFacts_add_pieces(const View *v, Facts *facts, LookaheadId string, Symbols symbols,
                                SetId tail, StepId step);

/* Gives why, at that step, the string is in FIRST(what stands after the dot, then FOLLOW of the
 * left side). */
Facts SetFacts_first_then_follow(const View *v, LookaheadId string, CoreId core, StepId step);

/* Its id is the nonterminal. */
extern const FactKind NULLABLE_FACT;

/* Its id is the nonterminal, and its member a string of the set. */
extern const FactKind FIRST_FACT;

/* Its id is the nonterminal, and its member a string of the set. */
extern const FactKind FOLLOW_FACT;

/* Gives the kind of the facts that the sets of these passes hold. */
const FactKind *SetFacts_kind(const View *v, const Passes *passes);

/* Gives the members that one addition brought to a FIRST or a FOLLOW set. */
Facts SetFacts_added(const View *v, const Passes *passes, AdditionId addition);

/* Names the FIRST or the FOLLOW set of the argument, whichever these passes work out. */
Line SetFacts_name(const View *v, const Passes *passes, Line argument);

#endif

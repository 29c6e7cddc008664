/* The sentences that say why. */
#ifndef LRTUTOR_PRESENT_REASON_H
#define LRTUTOR_PRESENT_REASON_H

#include "present/show.h"

/* What the view's step does, and by which rule. */
Line Reason_of_step(const View *v);
/* "The grammar is SLR(1): 11 states, no conflicts." */
Line Reason_verdict(const View *v);
/* "11 states", or for an LL table "3 rows". */
Line Reason_size(const View *v, Method method, uint32_t size);
Line Reason_conflict_count(const View *v, uint32_t count);
/* "shift/reduce" and the like. */
Line Reason_conflict_kind(const View *v, Indices entries);
Line Reason_phase_name(const View *v, Phase phase);
/* A fact as a short statement, such as "c ∈ FOLLOW(S)". */
Line Reason_statement(const View *v, Fact fact);
/* The same, with the rule that gave it. */
Line Reason_of_fact(const View *v, Fact fact);

/* The parts of Reason_of_step. */
Line Reason_of_set_step(const View *v, Step step);
Line Reason_of_item_step(const View *v, Step step);
Line Reason_of_entry(const View *v, EntryId entry);
Line Reason_of_settlement(const View *v, const Settlement *settlement);
Line Reason_of_move(const View *v);
/* "a b c c is accepted." */
Line Reason_outcome(const View *v, const Parse *parse);
/* "FIRST(x y · tail) = {..} · {..} = {..}", with the sets as they were before this step.
 * `tail` is how the set `then` is written; it is empty where there is none. */
Line Reason_first_formula(const View *v, Symbols symbols, Line tail, SetId then);

#endif

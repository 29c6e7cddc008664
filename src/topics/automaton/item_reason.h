/* The reasons for the steps that build item sets. */
#ifndef LRTUTOR_TOPICS_AUTOMATON_ITEM_REASON_H
#define LRTUTOR_TOPICS_AUTOMATON_ITEM_REASON_H

#include "present/line.h"

Line ItemReason_closure(const View *v, Step step);

/* Explains a step in which one item gives more lookaheads to the items of a nonterminal. In
 * `format`, {1} is that item, {2} the nonterminal, {3} the rule, {4} what is new and {5} the state.
 */
Line ItemReason_lookaheads(const View *v, Step step, const char *format);

Line ItemReason_goto(const View *v, Step step);

#endif

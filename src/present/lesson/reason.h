/* The sentences that say why. The phases and the kinds of fact have the words. */
#ifndef LRTUTOR_PRESENT_LESSON_REASON_H
#define LRTUTOR_PRESENT_LESSON_REASON_H

#include "present/line.h"

/* "a b c c is accepted." */
Line Reason_outcome(const View *v, const Parse *parse);

/* Says what the view's step does, and by which rule. */
Line Reason_of_step(const View *v);

/* Gives the rule by which the fact came about. */
Line Reason_of_fact(const View *v, Fact fact);

/* States the fact in a few words, such as "c ∈ FOLLOW(S)". */
Line Reason_statement(const View *v, Fact fact);

#endif

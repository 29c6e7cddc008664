/* The normal forms of Chomsky and of Greibach, as in Hopcroft and Ullman, Introduction to Automata
 * Theory, Languages, and Computation. Only the start symbol may have an empty production, and then
 * it stands on no right side. */
#ifndef LRTUTOR_GRAMMAR_NORMAL_FORMS_H
#define LRTUTOR_GRAMMAR_NORMAL_FORMS_H

#include "grammar/rewrite.h"

/* True of A -> B C and of A -> a. */
bool NormalForm_is_chomsky(const Grammar *g);
/* The grammar must have no empty and no unit productions, for the result to be in normal form. */
void Transform_chomsky(Rewrite *r);
/* The grammar must also be free of left recursion. A nonterminal is done after those that begin its
 * rules, whose rules by then all begin with terminals. */
void Transform_greibach(Rewrite *r);
/* True if there is an empty production that a normal form does not allow. */
bool NormalForm_has_empty(const Grammar *g);
bool NormalForm_has_unit(const Grammar *g);

#endif

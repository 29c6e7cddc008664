/* Removing useless symbols, empty productions and unit productions. */
#ifndef LRTUTOR_GRAMMAR_SIMPLIFY_H
#define LRTUTOR_GRAMMAR_SIMPLIFY_H

#include "grammar/rewrite.h"

/* The algorithms, between Rewrite_begin and Rewrite_end. */
void Transform_useless(Rewrite *r);
void Transform_epsilon(Rewrite *r);
/* From the last nonterminal up: chains such as E -> T -> F are then shortened from their end. */
void Transform_unit(Rewrite *r);
void Transform_unreachable(Rewrite *r);

#endif

/* Machines and right-linear grammars say the same thing: a state is a nonterminal, an arc is
 * A -> a B, and an accepting state has an empty production. */
#ifndef LRTUTOR_GRAMMAR_REGULAR_RIGHT_LINEAR_H
#define LRTUTOR_GRAMMAR_REGULAR_RIGHT_LINEAR_H

#include "grammar/regular/machine.h"

/* True if no right side has a nonterminal before its end. */
bool RightLinear_holds(const Grammar *g);

/* The letters are the terminals. */
const Machine *RightLinear_machine(Arena *arena, const Grammar *g);

/* States from which nothing is accepted are left out. */
const Grammar *RightLinear_grammar(Arena *arena, const Machine *m);

#endif

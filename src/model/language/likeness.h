/* Decides whether two grammars are the same but for the names and the order of their rules.
 *
 * All nonterminals of both begin in one class. A class is split as long as its members differ in
 * their sets of right sides, with each nonterminal taken for its class. Nonterminals that stay
 * together derive the same strings, by induction on the height of a tree. This is Moore's way of
 * minimising an automaton. */
#ifndef LRTUTOR_MODEL_LANGUAGE_LIKENESS_H
#define LRTUTOR_MODEL_LANGUAGE_LIKENESS_H

#include "grammar/grammar.h"

/* `letters` numbers the terminals of each grammar, with one number for one name. */
bool Likeness_holds(Arena *arena, const Grammar *const grammars[2],
                    const uint32_t *const letters[2]);

#endif

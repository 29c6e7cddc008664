/* The textbook transformations. Each keeps the language, but for one that drops the empty sentence,
 * and for the sentences that %nonassoc forbids. */
#ifndef LRTUTOR_GRAMMAR_TRANSFORM_H
#define LRTUTOR_GRAMMAR_TRANSFORM_H

#include "grammar/rewrite.h"

/* Substituting and left-factoring can go on for ever, so they take at most so many turns. */
enum { MOST_LL1_ROUNDS = 4 };

typedef VEC(const Rewrite *) Rewrites;

const char *Transformation_key(Transformation kind);

/* False if something is in the way of layers, or if no production might be left. A fragment, which
 * derives no sentence, can still be left-factored, and lose its left recursion and its empty and
 * unit productions. */
bool Transform_is_possible(Arena *arena, const Grammar *g, Transformation kind);
/* Appends the transformation to `done`, after any that prepare for it, and returns the result. */
const Grammar *Transform_apply(Arena *arena, const Grammar *g, Transformation kind, Rewrites *done);

#endif

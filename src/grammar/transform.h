/* The textbook transformations. Each keeps the language, but for one that drops the empty sentence.
 */
#ifndef LRTUTOR_GRAMMAR_TRANSFORM_H
#define LRTUTOR_GRAMMAR_TRANSFORM_H

#include "grammar/rewrite.h"

typedef VEC(const Rewrite *) Rewrites;

const char *Transformation_key(Transformation kind);

/* False if no production might be left. A fragment, which derives no sentence, can still be
 * left-factored, and lose its left recursion and its empty and unit productions. */
bool Transform_is_possible(Arena *arena, const Grammar *g, Transformation kind);
/* Appends the transformation to `done`, after any that prepare for it, and returns the result. */
const Grammar *Transform_apply(Arena *arena, const Grammar *g, Transformation kind, Rewrites *done);

#endif

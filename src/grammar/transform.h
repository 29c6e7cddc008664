/* The textbook transformations. Each keeps the language, but for one that drops the empty sentence.
 */
#ifndef LRTUTOR_GRAMMAR_TRANSFORM_H
#define LRTUTOR_GRAMMAR_TRANSFORM_H

#include "grammar/rewrite.h"

typedef VEC(const Rewrite *) Rewrites;

const char *Transformation_key(Transformation kind);

/* False if no sentence would be left, and so no production. Left-factoring removes none. */
bool Transform_is_possible(Arena *arena, const Grammar *g, Transformation kind);
/* Appends the transformation to `done`, after any that prepare for it, and returns the result. */
const Grammar *Transform_apply(Arena *arena, const Grammar *g, Transformation kind, Rewrites *done);

#endif

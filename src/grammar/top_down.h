/* The two transformations that fit a grammar for top-down parsing. */
#ifndef LRTUTOR_GRAMMAR_TOP_DOWN_H
#define LRTUTOR_GRAMMAR_TOP_DOWN_H

#include "grammar/rewrite.h"

/* Paull's algorithm, applied only among nonterminals that lead to each other. */
void Transform_left_recursion(Rewrite *r);
void Transform_left_factor(Rewrite *r);
/* A -> B x becomes A -> y x for each B -> y. */
void Transform_substitute(Rewrite *r, EditKind kind, VersionId rule);

#endif

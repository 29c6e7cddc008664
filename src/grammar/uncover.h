/* Uncovers common prefixes: where two alternatives can come to begin alike, a nonterminal at the
 * front gives way to its right sides. */
#ifndef LRTUTOR_GRAMMAR_UNCOVER_H
#define LRTUTOR_GRAMMAR_UNCOVER_H

#include "grammar/rewrite.h"

void Transform_uncover(Rewrite *r);

#endif

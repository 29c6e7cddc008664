/* Rules with parameters and inline rules, as Menhir and Happy have them.
 *
 * In a right side, a use such as list(pair(A, B)) is a name, and operators for the brackets and the
 * commas. Each distinct use becomes a nonterminal of its own, here list_pair_A_B. */
#ifndef LRTUTOR_READ_DIALECTS_TEMPLATES_H
#define LRTUTOR_READ_DIALECTS_TEMPLATES_H

#include "read/grammar/reading.h"

/* Replaces the rules by plain ones. Those from `library_from` on count only where the file has no
 * rule of the same name, and only if they are used. */
void Templates_expand(Reading *r, uint32_t library_from);

#endif

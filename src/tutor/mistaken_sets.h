/* FIRST and FOLLOW, as a student with one wrong idea would work them out. */
#ifndef LRTUTOR_TUTOR_MISTAKEN_SETS_H
#define LRTUTOR_TUTOR_MISTAKEN_SETS_H

#include "tutor/misconception.h"

/* FIRST or FOLLOW of a nonterminal under a mistaken rule. With `alone`, all other sets are right.
 */
SetId Misconception_set(Arena *arena, const Construction *c, Skill skill, SymbolId symbol,
                        Misconception rule, bool alone);

#endif

/* Thompson's construction, as the Dragon book has it: a concatenation shares a state, and the
 * states are numbered from left to right. So each subtree gets a stretch of the numbers. */
#ifndef LRTUTOR_GRAMMAR_REGULAR_THOMPSON_H
#define LRTUTOR_GRAMMAR_REGULAR_THOMPSON_H

#include "grammar/regular/machine.h"

typedef struct {
    Machine nfa;
    Range *states;   /* by node: the first is its start, and the last its end */
    Indices made_by; /* by arc: the node */
} Thompson;

/* With several roots a new start state leads to each, and each end accepts for its own rule. */
const Thompson *Thompson_build(Arena *arena, const Regex *regex, Indices roots, Strings letters);

#endif

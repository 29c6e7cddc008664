/* Counts the trees of all sentences of one length. A grammar is ambiguous at a length just if it
 * has more trees than sentences there. */
#ifndef LRTUTOR_MODEL_LANGUAGE_TREE_COUNTS_H
#define LRTUTOR_MODEL_LANGUAGE_TREE_COUNTS_H

#include "grammar/grammar.h"

/* Gives a count for each length below `lengths`. UINT64_MAX stands for any more. Where a cycle
 * makes the trees infinitely many, the count is only larger than that of the sentences. */
const uint64_t *TreeCounts_by_length(Arena *arena, const Grammar *g, uint32_t lengths);

#endif

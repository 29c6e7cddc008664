/* Sentences that cover a grammar: first one for each production, and then one for each production
 * in each place where its left side stands. All else in them is as short as can be. This is the
 * context-dependent rule coverage of Lämmel, "Grammar Testing", 2001. */
#ifndef LRTUTOR_MODEL_LANGUAGE_COVERAGE_H
#define LRTUTOR_MODEL_LANGUAGE_COVERAGE_H

#include "model/conflicts/yields.h"

typedef struct {
    Arena *arena;
    const Grammar *g;
    const Yields *yields;
    CoreId *parents; /* by nonterminal: its place in the shortest sentence that has it, or NONE */
    Cost *around;    /* by nonterminal: the cost of all else in that sentence */
    Pool given;
    /* What comes next. In round r > 0 the production stands in place r - 1 of its left side. */
    uint32_t round;
    Indices productions; /* that have a place left */
    uint32_t next;
    uint32_t kept;
} Coverage;

Coverage Coverage_begin(Arena *arena, const Grammar *g);

/* Makes the next sentence that has not been given yet. Gives false if there is none. */
bool Coverage_next(Arena *arena, Coverage *s, Symbols *sentence);

#endif

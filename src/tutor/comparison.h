/* Two methods on one grammar, with their rows and their parses lined up. */
#ifndef LRTUTOR_TUTOR_COMPARISON_H
#define LRTUTOR_TUTOR_COMPARISON_H

#include "tutor/task.h"

/* A move of each parse; NONE for the one that waits. */
typedef struct {
    uint32_t moves[2];
} MovePair;

/* One sentence, parsed by both. They read each terminal together. */
typedef struct {
    const Parse *parses[2];
    VEC(MovePair) moves;
} ParsePair;

typedef struct {
    const Construction *c[2];
    bool lined_up;     /* both are LR, or both LL and at most one of them full */
    Indices rows[2];   /* pair by pair; where the tables cannot be lined up, simply all of them */
    Indices differing; /* the pairs in which one row has an entry that the other lacks */
    VEC(ParsePair) pairs;
} Comparison;

/* With the sentences of the left task. NULL, with the reason in `stop`, at a limit. */
const Comparison *Comparison_make(Arena *arena, const Task *left, const Construction *right,
                                  Stop *stop);
/* The entries of one side of a pair that have no match. */
Indices Comparison_surplus(Arena *arena, const Comparison *comparison, uint32_t pair,
                           uint32_t side);

#endif

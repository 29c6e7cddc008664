/* The search for one sentence with two trees whose parses part in a given cell. */
#ifndef LRTUTOR_MODEL_CONFLICTS_AMBIGUITY_H
#define LRTUTOR_MODEL_CONFLICTS_AMBIGUITY_H

#include "model/conflicts/ancestors.h"
#include "model/sets/first.h"

typedef struct {
    const AncestorSearch *search;
    const First *first;    /* with k = 1 */
    const Groups *holders; /* by core: the states that hold it */
    Indices states;        /* in which the parser may be when it has to choose */
    Indices cores[2];      /* the items behind each of the two actions */
    bool top_down;         /* the parses are LL parses, which agree on all that is above */
    uint32_t most_pairs;   /* how many pairs of partial trees to try */
} AmbiguitySearch;

typedef struct {
    bool found;
    Tree trees[2];
} Ambiguity;

Ambiguity Ambiguity_find(Arena *arena, const AmbiguitySearch *search);

#endif

/* Viable prefixes, and why an item is valid for one. */
#ifndef LRTUTOR_MODEL_CONFLICTS_VIABLE_PREFIX_H
#define LRTUTOR_MODEL_CONFLICTS_VIABLE_PREFIX_H

#include "model/conflicts/ancestors.h"
#include "model/construction.h"

/* The rightmost derivation S' =>* d A w => d x y w that makes A -> x . y valid for d x. */
typedef struct {
    ItemId item;
    LookaheadId lookahead; /* that w begins with; NONE for an item without lookaheads */
    Ancestors ancestors;   /* empty where a useless symbol leaves no such derivation */
    const Yields *yields;
} Validity;

/* For an item of the last state of the path. */
Validity Prefix_validity(Arena *arena, const Construction *c, Indices path, ItemId item);
/* The terminals that the derivation makes of the symbols after the nonterminal of a level. */
Symbols Validity_rest(Arena *arena, const Validity *validity, uint32_t level);

#endif

/* Decides whether a grammar is LL(k), without building the full table: the first conflict is
 * enough. */
#ifndef LRTUTOR_MODEL_LL_FULL_LL_H
#define LRTUTOR_MODEL_LL_FULL_LL_H

#include "model/sets/lookahead.h"

typedef struct {
    bool is_in_class;
    uint32_t contexts; /* the pairs of a nonterminal and a local follow set */
    bool has_more;     /* than were counted */
    /* The first conflict, if the grammar is not in the class. */
    SymbolId symbol;
    Lookahead lookahead;
    ProductionId productions[2];
} FullLl;

/* The first conflict decides. After it, the contexts are only counted, and not for long. */
FullLl FullLl_decide(Arena *arena, const Grammar *g, uint32_t k);

#endif

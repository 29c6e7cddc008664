/* Shortest derivations that begin a sentence's remainder with a given lookahead.
 *
 * Reading a string of terminals takes us from having matched i symbols of the lookahead to having
 * matched j; once all are matched, anything may follow. For each symbol, i and j, this is the cost
 * of the cheapest string that the symbol derives and that takes us from i to j.
 *
 * These are the shortest derivations of Knuth, "A Generalization of Dijkstra's Algorithm", 1977,
 * found here by passes over the productions. */
#ifndef LRTUTOR_MODEL_CONFLICTS_YIELDS_H
#define LRTUTOR_MODEL_CONFLICTS_YIELDS_H

#include "model/parse/tree.h"
#include "model/sets/lookahead.h"

/* Terminals count first, and then the nodes of the tree. */
typedef uint64_t Cost;
#define COST_OF_TERMINAL ((Cost)1 << 20)
#define COST_IMPOSSIBLE UINT64_MAX

typedef Cost CostRow[MAX_K + 1];

typedef struct {
    const Grammar *g;
    Lookahead lookahead;
    CostRow *costs; /* by symbol, then by i */
} Yields;

Cost Cost_add(Cost a, Cost b);

const Yields *Yields_compute(Arena *arena, const Grammar *g, Lookahead lookahead);

static inline Cost Yields_cost(const Yields *yields, SymbolId symbol, uint32_t from, uint32_t to) {
    return yields->costs[symbol * (yields->lookahead.length + 1) + from][to];
}

/* With no lookahead to match. */
static inline Cost Yields_least(const Yields *yields, SymbolId symbol) {
    return Yields_cost(yields, symbol, yields->lookahead.length, yields->lookahead.length);
}

/* The costs of a string of symbols, from `from` to each j. */
void Yields_of_string(const Yields *yields, Symbols symbols, uint32_t from, CostRow costs);

/* Expands the leaves first, first + 1, ... down to terminals, at the least cost. */
void Yields_derive(const Yields *yields, Tree *tree, Range leaves, uint32_t from, uint32_t to);
/* Expands every nonterminal that is still a leaf. */
void Yields_finish(const Yields *yields, Tree *tree);

#endif

#include "model/language/tree_counts.h"

#include "grammar/useful.h"
#include <string.h>

typedef struct {
    const Grammar *g;
    uint32_t lengths;
    uint64_t *of_symbols; /* by symbol, and then by length */
    uint64_t *of_rests;   /* likewise for the symbols after each dot */
} Counts;

static uint64_t plus(uint64_t a, uint64_t b) {
    return a + MIN(b, UINT64_MAX - a);
}

static uint64_t times(uint64_t a, uint64_t b) {
    return a > 0 && b > UINT64_MAX / a ? UINT64_MAX : a * b;
}

static uint64_t *row(const Counts *c, uint64_t *table, uint32_t index) {
    return table + (size_t)index * c->lengths;
}

static uint64_t count_production(Counts *c, ProductionId p, uint32_t length) {
    const Production *production = &c->g->productions.at[p];
    CoreId end = production->first + production->length;
    row(c, c->of_rests, end)[0] = 1;
    for (CoreId core = end; core-- > production->first;) {
        uint64_t sum = 0;
        for (uint32_t i = 0; i <= length; i++)
            sum = plus(sum, times(row(c, c->of_symbols, Core_next(c->g, core))[i],
                                  row(c, c->of_rests, core + 1)[length - i]));
        row(c, c->of_rests, core)[length] = sum;
    }
    return row(c, c->of_rests, production->first)[length];
}

/* Gives true if some count grows. */
static bool count_round(Counts *c, Indices productions, uint32_t length, uint64_t *sums) {
    memset(sums, 0, c->g->symbols.count * sizeof *sums);
    FOR_EACH (const ProductionId, p, productions) {
        SymbolId lhs = Grammar_lhs(c->g, *p);
        sums[lhs] = plus(sums[lhs], count_production(c, *p, length));
    }
    bool has_grown = false;
    FOR_RANGE (symbol, c->g->nonterminals) {
        has_grown |= sums[symbol] > row(c, c->of_symbols, symbol)[length];
        row(c, c->of_symbols, symbol)[length] = sums[symbol];
    }
    return has_grown;
}

const uint64_t *TreeCounts_by_length(Arena *arena, const Grammar *g, uint32_t lengths) {
    Counts c = {.g = g, .lengths = MAX(lengths, 2)};
    c.of_symbols = NEW_ARRAY(arena, uint64_t, (size_t)g->symbols.count * c.lengths);
    c.of_rests = NEW_ARRAY(arena, uint64_t, (size_t)g->after_dot.count * c.lengths);
    for (SymbolId terminal = 0; terminal <= g->end; terminal++)
        row(&c, c.of_symbols, terminal)[terminal < g->end] = 1;
    Indices productions = Useful_productions(arena, g);
    uint64_t *sums = NEW_ARRAY(arena, uint64_t, g->symbols.count);
    /* So many rounds lead to any cycle, once round it, and on to the leaves. */
    uint32_t rounds = 3 * (g->nonterminals.end - g->nonterminals.first + 1);
    for (uint32_t length = 0; length < lengths; length++)
        for (uint32_t round = 0; round < rounds && count_round(&c, productions, length, sums);
             round++)
            Budget_spend(Arena_budget(arena), 1 + g->after_dot.count / 4);
    return row(&c, c.of_symbols, g->start);
}

#include "grammar/derivers.h"

/* A production qualifies once none of its symbols is in doubt, and then its left side is not. */
static Derivers find_derivers(Arena *arena, const Grammar *g, bool terminals_qualify) {
    Derivers found = {.witness = Arena_nones(arena, g->symbols.count)};
    uint32_t *in_doubt = NEW_ARRAY(arena, uint32_t, g->productions.count);
    Indices ready = {0};
    for (ProductionId p = 0; p < g->productions.count; p++) {
        FOR_EACH (const SymbolId, symbol, Grammar_rhs(g, p))
            in_doubt[p] += !(terminals_qualify && Grammar_is_terminal(g, *symbol));
        if (in_doubt[p] == 0)
            PUSH(arena, ready, p);
    }
    for (uint32_t i = 0; i < ready.count; i++) {
        SymbolId lhs = Grammar_lhs(g, ready.at[i]);
        if (found.witness[lhs] != NONE)
            continue;
        found.witness[lhs] = ready.at[i];
        PUSH(arena, found.order, lhs);
        FOR_EACH (const CoreId, use, Grammar_uses(g, lhs))
            if (--in_doubt[Core_production(g, *use)] == 0)
                PUSH(arena, ready, Core_production(g, *use));
    }
    return found;
}

Derivers Derivers_nullable(Arena *arena, const Grammar *g) {
    return find_derivers(arena, g, false);
}

Derivers Derivers_productive(Arena *arena, const Grammar *g) {
    return find_derivers(arena, g, true);
}

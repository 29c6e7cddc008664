#include "grammar/useful.h"

#include "grammar/derivers.h"

bool *Useful_productive(Arena *arena, const Grammar *g) {
    const ProductionId *witness = Derivers_productive(arena, g).witness;
    bool *productive = NEW_ARRAY(arena, bool, g->productions.count);
    for (ProductionId p = 0; p < g->productions.count; p++) {
        productive[p] = true;
        FOR_EACH (const SymbolId, symbol, Grammar_rhs(g, p))
            productive[p] =
                productive[p] && (Grammar_is_terminal(g, *symbol) || witness[*symbol] != NONE);
    }
    return productive;
}

Indices Useful_productions(Arena *arena, const Grammar *g) {
    const bool *productive = Useful_productive(arena, g);
    bool *is_reached = NEW_ARRAY(arena, bool, g->symbols.count);
    Indices useful = {0};
    if (productive[0])
        PUSH(arena, useful, 0);
    for (uint32_t i = 0; i < useful.count; i++) {
        Symbols rhs = Grammar_rhs(g, useful.at[i]);
        FOR_EACH (const SymbolId, symbol, rhs) {
            Indices alternatives =
                is_reached[*symbol] ? (Indices){0} : Grammar_alternatives(g, *symbol);
            is_reached[*symbol] = true;
            FOR_EACH (const ProductionId, p, alternatives)
                if (productive[*p])
                    PUSH(arena, useful, *p);
        }
    }
    return useful;
}

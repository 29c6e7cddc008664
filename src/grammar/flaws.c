#include "grammar/flaws.h"

#include "grammar/derivers.h"
#include "grammar/recursion.h"

/* Tells of each symbol whether the start symbol leads to it. */
static bool *find_reachable(Arena *arena, const Grammar *g) {
    bool *reached = NEW_ARRAY(arena, bool, g->symbols.count);
    Symbols waiting = {0};
    PUSH(arena, waiting, g->goal);
    reached[g->goal] = true;
    while (waiting.count > 0) {
        Indices alternatives = Grammar_alternatives(g, POP(waiting));
        FOR_EACH (const ProductionId, p, alternatives) {
            FOR_EACH (const SymbolId, symbol, Grammar_rhs(g, *p)) {
                if (!reached[*symbol])
                    PUSH(arena, waiting, *symbol);
                reached[*symbol] = true;
            }
        }
    }
    return reached;
}

static void find_useless(Arena *arena, const Grammar *g, Flaws *flaws) {
    Derivers productive = Derivers_productive(arena, g);
    const bool *reachable = find_reachable(arena, g);
    FOR_RANGE (symbol, g->nonterminals) {
        if (productive.witness[symbol] == NONE)
            PUSH(arena, *flaws, {.kind = FLAW_UNPRODUCTIVE, .symbol = symbol});
        if (!reachable[symbol])
            PUSH(arena, *flaws, {.kind = FLAW_UNREACHABLE, .symbol = symbol});
    }
}

/* A nonterminal that lies on the witness of another is not reported again. */
static void find_recursion(Arena *arena, const Grammar *g, FlawKind kind, Flaws *flaws) {
    enum { MAX_WITNESSES = 200 };
    Recursion recursion =
        Recursion_find(arena, g, kind == FLAW_CYCLE ? RECURSION_CYCLE : RECURSION_LEFT);
    bool *reported = NEW_ARRAY(arena, bool, g->symbols.count);
    uint32_t witnesses = 0;
    FOR_RANGE (symbol, g->nonterminals) {
        if (!recursion.recursive[symbol] || reported[symbol] || witnesses++ >= MAX_WITNESSES)
            continue;
        Indices witness = Recursion_witness(arena, g, &recursion, symbol);
        FOR_EACH (const CoreId, core, witness)
            reported[Core_lhs(g, *core)] = true;
        PUSH(arena, *flaws, {kind, symbol, witness});
    }
}

/* Two productions of one nonterminal that agree in full, or in their first symbol. */
static void find_twins(Arena *arena, const Grammar *g, FlawKind kind, Flaws *flaws) {
    Arena *scratch = Arena_new(arena);
    Pool keys = Pool_make(scratch);
    Indices first_with = {0};
    Symbols key = {0};
    for (ProductionId p = 1; p < g->productions.count; p++) {
        Symbols rhs = Grammar_rhs(g, p);
        if (kind == FLAW_COMMON_PREFIX && rhs.count == 0)
            continue;
        key.count = 0;
        PUSH(scratch, key, Grammar_lhs(g, p));
        rhs.count = kind == FLAW_REPEATED ? rhs.count : MIN(rhs.count, 1);
        FOR_EACH (const SymbolId, symbol, rhs)
            PUSH(scratch, key, *symbol);
        uint32_t id = Pool_intern(&keys, key.at, key.count * sizeof(SymbolId));
        if (id >= first_with.count) {
            PUSH(scratch, first_with, p);
        } else if (first_with.at[id] != NONE) {
            Flaw flaw = {.kind = kind, .symbol = Grammar_lhs(g, p)};
            PUSH(arena, flaw.witness, first_with.at[id]);
            PUSH(arena, flaw.witness, p);
            PUSH(arena, *flaws, flaw);
            if (kind == FLAW_COMMON_PREFIX)
                first_with.at[id] = NONE;
        }
    }
    Arena_free(scratch);
}

Flaws Flaws_find(Arena *arena, const Grammar *g, FlawKind last) {
    Flaws flaws = {0};
    find_useless(arena, g, &flaws);
    if (last >= FLAW_CYCLE)
        find_recursion(arena, g, FLAW_CYCLE, &flaws);
    if (last >= FLAW_REPEATED)
        find_twins(arena, g, FLAW_REPEATED, &flaws);
    if (last >= FLAW_LEFT_RECURSION)
        find_recursion(arena, g, FLAW_LEFT_RECURSION, &flaws);
    if (last >= FLAW_COMMON_PREFIX)
        find_twins(arena, g, FLAW_COMMON_PREFIX, &flaws);
    return flaws;
}

/* Cycles and left recursion. Both are loops in a graph with an edge from A to B where a production
 * of A can shrink to begin with B, or to be B alone. Kosaraju's two searches find the loops; they
 * keep their own stacks, since a chain of productions can be very long. */
#include "grammar/recursion.h"

#include "grammar/derivers.h"

static void mark_edges(const Grammar *g, const ProductionId *nullable, ProductionId p,
                       RecursionKind kind, bool *follows) {
    Symbols rhs = Grammar_rhs(g, p);
    uint32_t solid_end = 0; /* from here on, all symbols can vanish */
    for (uint32_t i = 0; i < rhs.count; i++)
        if (nullable[rhs.at[i]] == NONE)
            solid_end = i + 1;
    for (uint32_t i = 0; i < rhs.count; i++) {
        follows[g->productions.at[p].first + i] =
            Grammar_is_nonterminal(g, rhs.at[i]) && (kind == RECURSION_LEFT || i + 1 >= solid_end);
        if (nullable[rhs.at[i]] == NONE)
            break;
    }
}

static void push_successors(Arena *arena, const Grammar *g, const bool *follows, SymbolId symbol,
                            Indices *cores) {
    FOR_EACH (const ProductionId, p, Grammar_alternatives(g, symbol))
        for (CoreId core = g->productions.at[*p].first; Core_next(g, core) != NONE; core++)
            if (follows[core])
                PUSH(arena, *cores, core);
}

/* The nonterminals in the order in which a depth-first search against the edges leaves them. */
static Symbols finishing_order(Arena *arena, const Grammar *g, const bool *follows) {
    uint32_t *uses_tried = Arena_nones(arena, g->symbols.count);
    Symbols order = {0};
    Symbols path = {0};
    FOR_RANGE (root, g->nonterminals) {
        if (uses_tried[root] != NONE)
            continue;
        uses_tried[root] = 0;
        PUSH(arena, path, root);
        while (path.count > 0) {
            Indices uses = Grammar_uses(g, LAST(path));
            if (uses_tried[LAST(path)] == uses.count) {
                PUSH(arena, order, POP(path));
                continue;
            }
            CoreId use = uses.at[uses_tried[LAST(path)]++];
            if (follows[use] && uses_tried[Core_lhs(g, use)] == NONE) {
                uses_tried[Core_lhs(g, use)] = 0;
                PUSH(arena, path, Core_lhs(g, use));
            }
        }
    }
    return order;
}

static void flood_component(Arena *arena, const Grammar *g, Recursion *recursion, SymbolId root) {
    Indices cores = {0};
    recursion->component[root] = root;
    push_successors(arena, g, recursion->follows, root, &cores);
    while (cores.count > 0) {
        SymbolId symbol = Core_next(g, POP(cores));
        if (recursion->component[symbol] == NONE) {
            recursion->component[symbol] = root;
            push_successors(arena, g, recursion->follows, symbol, &cores);
        }
        if (recursion->component[symbol] == root && !recursion->recursive[symbol]) {
            recursion->recursive[symbol] = true;
            recursion->count++;
        }
    }
}

Recursion Recursion_find(Arena *arena, const Grammar *g, RecursionKind kind) {
    Recursion recursion = {.follows = NEW_ARRAY(arena, bool, g->after_dot.count),
                           .component = Arena_nones(arena, g->symbols.count),
                           .recursive = NEW_ARRAY(arena, bool, g->symbols.count)};
    Arena *scratch = Arena_new(arena);
    Derivers nullable = Derivers_nullable(scratch, g);
    for (ProductionId p = 1; p < g->productions.count; p++)
        mark_edges(g, nullable.witness, p, kind, recursion.follows);
    Symbols order = finishing_order(scratch, g, recursion.follows);
    while (order.count > 0) {
        SymbolId root = POP(order);
        if (recursion.component[root] == NONE)
            flood_component(scratch, g, &recursion, root);
    }
    Arena_free(scratch);
    return recursion;
}

Indices Recursion_witness(Arena *arena, const Grammar *g, const Recursion *recursion,
                          SymbolId from) {
    Arena *scratch = Arena_new(arena);
    CoreId *reached_by = Arena_nones(scratch, g->symbols.count);
    Indices queue = {0};
    push_successors(scratch, g, recursion->follows, from, &queue);
    for (uint32_t i = 0; i < queue.count && reached_by[from] == NONE; i++) {
        SymbolId symbol = Core_next(g, queue.at[i]);
        if (reached_by[symbol] != NONE ||
            recursion->component[symbol] != recursion->component[from])
            continue;
        reached_by[symbol] = queue.at[i];
        push_successors(scratch, g, recursion->follows, symbol, &queue);
    }
    Indices witness = {0};
    SymbolId symbol = from;
    do {
        PUSH(arena, witness, reached_by[symbol]);
        symbol = Core_lhs(g, reached_by[symbol]);
    } while (symbol != from);
    Indices_reverse(&witness);
    Arena_free(scratch);
    return witness;
}

Indices Recursion_first_reachable(Arena *arena, const Grammar *g) {
    Recursion recursion = Recursion_find(arena, g, RECURSION_LEFT);
    bool *is_reached = NEW_ARRAY(arena, bool, g->symbols.count);
    Symbols reached = {0};
    PUSH(arena, reached, g->start);
    is_reached[g->start] = true;
    for (uint32_t i = 0; i < reached.count && recursion.count > 0; i++) {
        if (recursion.recursive[reached.at[i]])
            return Recursion_witness(arena, g, &recursion, reached.at[i]);
        Indices alternatives = Grammar_alternatives(g, reached.at[i]);
        FOR_EACH (const ProductionId, p, alternatives) {
            FOR_EACH (const SymbolId, symbol, Grammar_rhs(g, *p)) {
                if (!is_reached[*symbol])
                    PUSH(arena, reached, *symbol);
                is_reached[*symbol] = true;
            }
        }
    }
    return (Indices){0};
}

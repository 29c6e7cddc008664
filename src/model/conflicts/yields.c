#include "model/conflicts/yields.h"

#include "base/agenda.h"

#include <string.h>

enum { MAX_NODES = 1000000 };

Cost Cost_add(Cost a, Cost b) {
    const Cost huge = COST_IMPOSSIBLE / 4;
    return a == COST_IMPOSSIBLE || b == COST_IMPOSSIBLE ? COST_IMPOSSIBLE : MIN(a + b, huge);
}

static void start_row(CostRow row, uint32_t from) {
    for (uint32_t j = 0; j <= MAX_K; j++)
        row[j] = j == from ? 0 : COST_IMPOSSIBLE;
}

static void extend_row(const Yields *y, const CostRow before, SymbolId symbol, CostRow after) {
    start_row(after, NONE);
    for (uint32_t i = 0; i <= y->lookahead.length; i++) {
        for (uint32_t j = i; j <= y->lookahead.length; j++) {
            Cost cost = Cost_add(before[i], Yields_cost(y, symbol, i, j));
            after[j] = MIN(after[j], cost);
        }
    }
}

void Yields_of_string(const Yields *y, Symbols symbols, uint32_t from, CostRow costs) {
    start_row(costs, from);
    FOR_EACH (const SymbolId, symbol, symbols) {
        CostRow before;
        memcpy(before, costs, sizeof before);
        extend_row(y, before, *symbol, costs);
    }
}

static bool improve(Yields *y, ProductionId p) {
    uint32_t length = y->lookahead.length;
    bool improved = false;
    for (uint32_t i = 0; i <= length; i++) {
        Cost *known = y->costs[Grammar_lhs(y->g, p) * (length + 1) + i];
        CostRow costs;
        Yields_of_string(y, Grammar_rhs(y->g, p), i, costs);
        for (uint32_t j = i; j <= length; j++) {
            Cost cost = Cost_add(costs[j], 1);
            improved = improved || cost < known[j];
            known[j] = MIN(known[j], cost);
        }
    }
    return improved;
}

static void cost_terminals(Yields *y) {
    uint32_t length = y->lookahead.length;
    for (SymbolId terminal = 0; terminal <= y->g->end; terminal++)
        y->costs[terminal * (length + 1) + length][length] = COST_OF_TERMINAL;
    for (uint32_t i = 0; i < length; i++)
        y->costs[y->lookahead.at[i] * (length + 1) + i][i + 1] = COST_OF_TERMINAL;
}

const Yields *Yields_compute(Arena *arena, const Grammar *g, Lookahead lookahead) {
    size_t rows = (size_t)g->symbols.count * (lookahead.length + 1);
    Yields *y = NEW(arena, Yields);
    *y = (Yields){g, lookahead,
                  memset(NEW_ARRAY(arena, CostRow, rows), 0xFF, rows * sizeof(CostRow))};
    cost_terminals(y);
    Agenda due = Agenda_make(arena, g->productions.count);
    Agenda_add_range(&due, (Range){0, g->productions.count});
    for (bool improved = true; improved;) {
        improved = false;
        for (ProductionId p = Agenda_take(&due, 0); p != NONE; p = Agenda_take(&due, p + 1)) {
            Budget_spend(Arena_budget(arena), 1 + Grammar_rhs(g, p).count);
            if (!improve(y, p))
                continue;
            improved = true;
            FOR_EACH (const CoreId, use, Grammar_uses(g, Grammar_lhs(g, p)))
                Agenda_add(&due, Core_production(g, *use));
        }
    }
    return y;
}

typedef struct {
    NodeId node;
    uint32_t from;
    uint32_t to;
} Goal;

typedef VEC(Goal) Goals;

/* Shares the way from `from` to `to` out among the leaves. */
static void share_out(Arena *scratch, const Yields *y, const Tree *tree, Range leaves, Goal whole,
                      Goals *goals) {
    CostRow *rows = NEW_ARRAY(scratch, CostRow, leaves.end - leaves.first + 1);
    start_row(rows[0], whole.from);
    FOR_RANGE (leaf, leaves)
        extend_row(y, rows[leaf - leaves.first], tree->nodes.at[leaf].symbol,
                   rows[leaf - leaves.first + 1]);
    uint32_t to = whole.to;
    for (uint32_t i = leaves.end - leaves.first; i-- > 0;) {
        SymbolId symbol = tree->nodes.at[leaves.first + i].symbol;
        uint32_t from = to;
        while (from > 0 &&
               Cost_add(rows[i][from], Yields_cost(y, symbol, from, to)) != rows[i + 1][to])
            from--;
        if (Grammar_is_nonterminal(y->g, symbol))
            PUSH(scratch, *goals, {leaves.first + i, from, to});
        to = from;
    }
}

static ProductionId cheapest_production(const Yields *y, SymbolId symbol, Goal goal) {
    Indices alternatives = Grammar_alternatives(y->g, symbol);
    FOR_EACH (const ProductionId, p, alternatives) {
        CostRow costs;
        Yields_of_string(y, Grammar_rhs(y->g, *p), goal.from, costs);
        if (Cost_add(costs[goal.to], 1) == Yields_cost(y, symbol, goal.from, goal.to))
            return *p;
    }
    return alternatives.at[0];
}

void Yields_derive(const Yields *y, Tree *tree, Range leaves, uint32_t from, uint32_t to) {
    Arena *scratch = Arena_new(tree->arena);
    Goals goals = {0};
    share_out(scratch, y, tree, leaves, (Goal){NONE, from, to}, &goals);
    while (goals.count > 0) {
        Goal goal = POP(goals);
        NodeId first = Tree_expand(tree, goal.node,
                                   cheapest_production(y, tree->nodes.at[goal.node].symbol, goal));
        share_out(scratch, y, tree, (Range){first, tree->nodes.count}, goal, &goals);
        if (tree->nodes.count > MAX_NODES)
            Budget_stop(Arena_budget(scratch), STOP_TREE_LIMIT);
    }
    Arena_free(scratch);
}

void Yields_finish(const Yields *y, Tree *tree) {
    for (NodeId node = 0, count = tree->nodes.count; node < count; node++)
        if (Grammar_is_nonterminal(y->g, tree->nodes.at[node].symbol) &&
            tree->nodes.at[node].production == NONE)
            Yields_derive(y, tree, (Range){node, node + 1}, y->lookahead.length,
                          y->lookahead.length);
}

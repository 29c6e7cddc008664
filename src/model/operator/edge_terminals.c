#include "model/operator/edge_terminals.h"

#include "model/operator/precedence_table.h"

const StepKind STEP_OWN_TERMINAL = {"own terminal"};
const StepKind STEP_INHERITED_TERMINALS = {"inherited terminals"};

void OperatorGrammar_check(Construction *c) {
    const Grammar *g = c->g;
    CoreId *obstacle = &((PrecedenceTable *)c)->obstacle;
    History_open(&c->history);
    *obstacle = NONE;
    for (CoreId core = g->productions.at[1].first; core < g->after_dot.count && *obstacle == NONE;
         core++) {
        bool is_empty = Core_next(g, core) == NONE && Core_dot(g, core) == 0;
        if (is_empty || (Grammar_is_nonterminal(g, Core_next(g, core)) &&
                         Grammar_is_nonterminal(g, Core_next(g, core + 1))))
            *obstacle = core;
    }
}

SymbolId EdgeTerminals_symbol(const Grammar *g, ProductionId p, Side side, uint32_t distance) {
    Symbols rhs = Grammar_rhs(g, p);
    if (distance >= rhs.count)
        return NONE;
    return rhs.at[side == LEFTMOST ? distance : rhs.count - 1 - distance];
}

/* A -> a... and A -> B a... give a, and A -> B... gives all that B has. */
static void apply(Construction *c, GrowingSets *sets, ProductionId p, Side side) {
    const Grammar *g = c->g;
    SymbolId outer = EdgeTerminals_symbol(g, p, side, 0);
    SymbolId terminal = Grammar_is_terminal(g, outer) ? outer : EdgeTerminals_symbol(g, p, side, 1);
    if (terminal != NONE)
        GrowingSets_add_as_step(sets, Grammar_lhs(g, p), Sets_single(c->la->sets, terminal),
                                &c->history, &STEP_OWN_TERMINAL, p);
    if (terminal != outer)
        GrowingSets_add_as_step(sets, Grammar_lhs(g, p), GrowingSets_final(sets, outer),
                                &c->history, &STEP_INHERITED_TERMINALS, p);
}

void EdgeTerminals_build(Construction *c, Side side) {
    Passes *passes = &((PrecedenceTable *)c)->edges[side];
    passes->sets = GrowingSets_make(c->arena, c->la->sets, c->g->symbols.count);
    History_open(&c->history);
    StepId began = 0;
    do {
        began = History_count(&c->history);
        for (ProductionId p = 1; p < c->g->productions.count; p++)
            apply(c, &passes->sets, p, side);
        Budget_spend(Arena_budget(c->arena), c->g->productions.count);
    } while (Passes_end(passes, &c->history, began));
    History_end(&c->history);
}

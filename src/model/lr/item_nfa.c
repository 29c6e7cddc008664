#include "model/lr/item_nfa.h"

const StepKind STEP_NFA_ITEM = {"item of the NFA"};

Indices ItemNfa_empty_edges(Arena *arena, const Grammar *g, CoreId core) {
    Indices targets = {0};
    Indices alternatives = Grammar_is_nonterminal(g, Core_next(g, core))
                               ? Grammar_alternatives(g, Core_next(g, core))
                               : (Indices){0};
    FOR_EACH (const ProductionId, p, alternatives)
        PUSH(arena, targets, g->productions.at[*p].first);
    return targets;
}

void ItemNfa_record(History *history, const Grammar *g) {
    Arena *scratch = Arena_new(history->arena);
    bool *is_reached = NEW_ARRAY(scratch, bool, g->after_dot.count);
    VEC(Step) waiting = {0};
    FOR_EACH (const ProductionId, p, Grammar_start_productions(g)) {
        PUSH(scratch, waiting, {&STEP_NFA_ITEM, g->productions.at[*p].first, NONE});
        is_reached[LAST(waiting).fact] = true;
    }
    History_open(history);
    for (uint32_t i = 0; i < waiting.count; i++) {
        CoreId core = waiting.at[i].fact;
        History_record(history, &STEP_NFA_ITEM, core, waiting.at[i].cause);
        if (Core_next(g, core) != NONE)
            PUSH(scratch, waiting, {&STEP_NFA_ITEM, core + 1, core});
        Indices targets = ItemNfa_empty_edges(scratch, g, core);
        FOR_EACH (const CoreId, target, targets) {
            if (!is_reached[*target])
                PUSH(scratch, waiting, {&STEP_NFA_ITEM, *target, core});
            is_reached[*target] = true;
        }
    }
    History_close(history);
    Arena_free(scratch);
}

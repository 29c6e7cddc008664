#include "model/sets/follow.h"

#include "base/agenda.h"

const StepKind STEP_FOLLOW_END = {"follow end"};
const StepKind STEP_FOLLOW = {"follow"};

/* For A -> x B y, FOLLOW(B) takes in FIRST(y FOLLOW(A)). */
static void follow_production(Passes *follow, History *history, const First *first, ProductionId p,
                              Agenda *due) {
    const Grammar *g = first->g;
    for (CoreId core = g->productions.at[p].first; Core_next(g, core) != NONE; core++) {
        SymbolId symbol = Core_next(g, core);
        if (Grammar_is_terminal(g, symbol))
            continue;
        SetId set =
            First_then(first, core + 1, GrowingSets_final(&follow->sets, Grammar_lhs(g, p)));
        if (GrowingSets_add_as_step(&follow->sets, symbol, set, history, &STEP_FOLLOW, core))
            FOR_EACH (const ProductionId, alternative, Grammar_alternatives(g, symbol))
                Agenda_add(due, *alternative);
    }
}

const Passes *Follow_compute(History *history, const First *first) {
    const Grammar *g = first->g;
    Passes *follow = NEW(history->arena, Passes);
    follow->sets = GrowingSets_make(history->arena, first->la->sets, g->symbols.count);
    Agenda due = Agenda_make(history->arena, g->productions.count);
    Agenda_add_range(&due, (Range){1, g->productions.count});
    History_open(history);
    for (bool added = true; added;) {
        StepId began = History_count(history);
        GrowingSets_add_as_step(&follow->sets, g->start, First_of_symbol(first, g->end), history,
                                &STEP_FOLLOW_END, 0);
        for (ProductionId p = Agenda_take(&due, 1); p != NONE; p = Agenda_take(&due, p + 1))
            follow_production(follow, history, first, p, &due);
        added = Passes_end(follow, history, began);
    }
    History_end(history);
    return follow;
}

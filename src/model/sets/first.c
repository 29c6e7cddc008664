#include "model/sets/first.h"

#include "base/agenda.h"
#include "grammar/derivers.h"

const StepKind STEP_NULLABLE = {"nullable"};
const StepKind STEP_FIRST = {"first"};

SetId First_of_string(const First *first, Symbols string, StepId step) {
    SetId set = first->la->only_empty;
    for (uint32_t i = 0; i < string.count && !Lookaheads_all_complete(first->la, set); i++)
        set = Lookaheads_concat(first->la, set,
                                GrowingSets_at(&first->passes.sets, string.at[i], step));
    return set;
}

static void find_nullable(First *first, History *history) {
    Derivers nullable = Derivers_nullable(history->arena, first->g);
    first->nullable = Arena_nones(history->arena, first->g->symbols.count);
    FOR_EACH (const SymbolId, symbol, nullable.order)
        if (*symbol != first->g->goal)
            first->nullable[*symbol] =
                History_record(history, &STEP_NULLABLE, *symbol, nullable.witness[*symbol]);
    History_end_group(history);
}

/* For A -> w, FIRST(A) takes in FIRST(w). */
static void first_pass(First *first, History *history, Agenda *due) {
    const Grammar *g = first->g;
    for (ProductionId p = Agenda_take(due, 1); p != NONE; p = Agenda_take(due, p + 1)) {
        SetId set = First_of_string(first, Grammar_rhs(g, p), NONE);
        if (GrowingSets_add_as_step(&first->passes.sets, Grammar_lhs(g, p), set, history,
                                    &STEP_FIRST, p))
            FOR_EACH (const CoreId, use, Grammar_uses(g, Grammar_lhs(g, p)))
                Agenda_add(due, Core_production(g, *use));
    }
}

/* Right to left, each rest builds on the next. That is exact unless a FIRST set is empty: a
 * string that is complete before such a symbol must be kept, so those rests start afresh. */
static void find_first_of_rests(First *first, Arena *arena) {
    const Grammar *g = first->g;
    first->of_rest = NEW_ARRAY(arena, SetId, g->after_dot.count);
    bool past_empty_set = false;
    for (CoreId core = g->after_dot.count; core-- > 0;) {
        SymbolId next = Core_next(g, core);
        past_empty_set =
            next != NONE && (past_empty_set || First_of_symbol(first, next) == EMPTY_SET);
        if (next == NONE || past_empty_set)
            first->of_rest[core] = First_of_string(first, Core_rest(g, core), NONE);
        else
            first->of_rest[core] = Lookaheads_concat(first->la, First_of_symbol(first, next),
                                                     first->of_rest[core + 1]);
    }
}

static const First *compute(History *history, const Grammar *g, Lookaheads *la,
                            bool nullable_apart) {
    Arena *arena = history->arena;
    First *first = NEW(arena, First);
    *first = (First){.g = g,
                     .la = la,
                     .nullable_apart = nullable_apart,
                     .passes.sets = GrowingSets_make(arena, la->sets, g->symbols.count)};
    for (SymbolId terminal = 0; terminal <= g->end; terminal++)
        GrowingSets_add(&first->passes.sets, terminal, Sets_single(la->sets, terminal), 0);
    History_open(history);
    find_nullable(first, history);
    FOR_RANGE (symbol, g->nonterminals)
        if (nullable_apart && first->nullable[symbol] != NONE)
            GrowingSets_add(&first->passes.sets, symbol, la->only_empty, first->nullable[symbol]);
    Agenda due = Agenda_make(arena, g->productions.count);
    Agenda_add_range(&due, (Range){1, g->productions.count});
    StepId began = 0;
    do {
        began = History_count(history);
        first_pass(first, history, &due);
    } while (Passes_end(&first->passes, history, began));
    History_end(history);
    find_first_of_rests(first, arena);
    return first;
}

const First *First_compute(History *history, const Grammar *g, Lookaheads *la) {
    return compute(history, g, la, false);
}

const First *First_compute_beside_nullable(History *history, const Grammar *g, Lookaheads *la) {
    return compute(history, g, la, true);
}

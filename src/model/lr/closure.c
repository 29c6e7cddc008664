/* For each item A -> x . B y with lookaheads L, and each production B -> z, the state holds
 * B -> . z with the lookaheads FIRST(y L). */
#include "model/lr/closure.h"

const StepKind STEP_CLOSURE_ITEM = {"closure item"};
const StepKind STEP_CLOSURE_LOOKAHEAD = {"closure lookahead"};

Closure Closure_make(Arena *scratch, History *history, Automaton *automaton, const First *first) {
    const Grammar *g = automaton->g;
    return (Closure){.scratch = scratch,
                     .history = history,
                     .automaton = automaton,
                     .first = first,
                     .expanded_in = Arena_nones(scratch, g->symbols.count),
                     .slot_of = Arena_nones(scratch, g->symbols.count),
                     .waiting = NEW_ARRAY(scratch, bool, g->after_dot.count)};
}

static inline void look_at_later(Closure *c, ItemId item) {
    const Automaton *a = c->automaton;
    CoreId core = a->items.at[item].core;
    if (Grammar_is_nonterminal(a->g, Core_next(a->g, core)) && !c->waiting[core]) {
        c->waiting[core] = true;
        PUSH(c->scratch, c->worklist, item);
    }
}

static void add_productions(Closure *c, SymbolId nonterminal, SetId lookaheads, ItemId cause) {
    Automaton *a = c->automaton;
    SlotId slot = NONE;
    if (c->first) {
        slot = Automaton_new_slot(a, a->items.count);
        GrowingSets_add(&a->lookaheads, slot, lookaheads, History_count(c->history));
    }
    c->expanded_in[nonterminal] = a->states.count - 1;
    c->slot_of[nonterminal] = slot;
    Indices alternatives = Grammar_alternatives(a->g, nonterminal);
    Range items = {a->items.count, a->items.count + alternatives.count};
    StepId step = History_record_all(c->history, &STEP_CLOSURE_ITEM, items, cause);
    VEC_RESERVE(c->history->arena, a->items, items.end);
    a->items.count = items.end;
    for (uint32_t i = 0; i < alternatives.count; i++) {
        a->items.at[items.first + i] =
            (Item){a->g->productions.at[alternatives.at[i]].first, slot, step + i};
        look_at_later(c, items.first + i);
    }
}

static void add_lookaheads(Closure *c, SlotId slot, SetId lookaheads, ItemId cause) {
    Automaton *a = c->automaton;
    if (GrowingSets_add_as_step(&a->lookaheads, slot, lookaheads, c->history,
                                &STEP_CLOSURE_LOOKAHEAD, cause))
        FOR_RANGE (item, Automaton_slot_items(a, slot))
            look_at_later(c, item);
}

static void expand(Closure *c, ItemId item) {
    const Automaton *a = c->automaton;
    CoreId core = a->items.at[item].core;
    SymbolId nonterminal = Core_next(a->g, core);
    SetId lookaheads =
        c->first ? First_then(c->first, core + 1, Item_lookaheads(a, item)) : EMPTY_SET;
    c->waiting[core] = false;
    if (c->first && lookaheads == EMPTY_SET)
        return;
    if (c->expanded_in[nonterminal] != a->states.count - 1)
        add_productions(c, nonterminal, lookaheads, item);
    else if (c->first)
        add_lookaheads(c, c->slot_of[nonterminal], lookaheads, item);
}

void Closure_close(Closure *c) {
    Automaton *a = c->automaton;
    c->worklist.count = 0;
    FOR_RANGE (item, LAST(a->states).items)
        look_at_later(c, item);
    for (uint32_t i = 0; i < c->worklist.count; i++)
        expand(c, c->worklist.at[i]);
    LAST(a->states).items.end = a->items.count;
    History_end_group(c->history);
}

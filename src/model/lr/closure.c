#include "model/lr/closure.h"

/* The fact is the new item, and the cause is the item that calls for it. */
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
                     .is_listed = NEW_ARRAY(scratch, bool, g->after_dot.count)};
}

/* Puts the item on the worklist if its dot stands before a nonterminal. */
static inline void add_to_worklist(Closure *c, ItemId item) {
    const Automaton *a = c->automaton;
    CoreId core = a->items.at[item].core;
    if (Grammar_is_nonterminal(a->g, Core_next(a->g, core)) && !c->is_listed[core]) {
        c->is_listed[core] = true;
        PUSH(c->scratch, c->worklist, item);
    }
}

/* Adds B -> . z for each production of B. These items all have the same lookaheads, so they get one
 * slot, and each is a step of its own. */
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
        add_to_worklist(c, items.first + i);
    }
}

/* Gives more lookaheads to the items of B, which are there already. If any is new, these items
 * must be closed again, since they may pass it on. */
static void add_lookaheads(Closure *c, SlotId slot, SetId lookaheads, ItemId cause) {
    Automaton *a = c->automaton;
    if (GrowingSets_add_as_step(&a->lookaheads, slot, lookaheads, c->history,
                                &STEP_CLOSURE_LOOKAHEAD, cause))
        FOR_RANGE (item, Automaton_slot_items(a, slot))
            add_to_worklist(c, item);
}

/* Applies the rule to one item A -> x . B y. */
static void close_item(Closure *c, ItemId item) {
    const Automaton *a = c->automaton;
    CoreId core = a->items.at[item].core;
    SymbolId nonterminal = Core_next(a->g, core);
    SetId lookaheads = EMPTY_SET;
    if (c->first) {
        lookaheads = First_then(c->first, core + 1, Item_lookaheads(a, item));
        /* If y derives no string of terminals, nothing can follow B, and no item is called for. */
        if (lookaheads == EMPTY_SET)
            return;
    }
    bool has_items = c->expanded_in[nonterminal] == a->states.count - 1;
    if (!has_items)
        add_productions(c, nonterminal, lookaheads, item);
    else if (c->first)
        add_lookaheads(c, c->slot_of[nonterminal], lookaheads, item);
}

void Closure_close(Closure *c) {
    Automaton *a = c->automaton;
    c->worklist.count = 0;
    FOR_RANGE (item, LAST(a->states).items)
        add_to_worklist(c, item);
    /* The worklist grows while it is read, until no item calls for anything new. */
    for (uint32_t i = 0; i < c->worklist.count; i++) {
        ItemId item = c->worklist.at[i];
        c->is_listed[a->items.at[item].core] = false;
        close_item(c, item);
    }
    LAST(a->states).items.end = a->items.count;
    History_end_group(c->history);
}

/* The rules of LR(1) closure and goto, applied to states that exist already. An item with the
 * lookaheads L propagates L along its edge, and if it is A -> x . B y, it propagates FIRST(y L) to
 * the items of B. A slot that has gained something propagates again.
 *
 * This is the propagation of Aho, Lam, Sethi and Ullman, Compilers, section 4.7.5, but over all
 * items instead of the kernels alone, so that no dummy lookahead is needed. */
#include "model/lalr/propagate.h"

#include "base/agenda.h"

const StepKind STEP_PROPAGATE_START = {"propagate start"};
const StepKind STEP_PROPAGATE_CLOSURE = {"propagate closure"};
const StepKind STEP_PROPAGATE_GOTO = {"propagate goto"};

typedef struct {
    History *history;
    Automaton *a;
    const First *first;
    SlotId *over_edge;  /* by item: the slot of the item with its dot moved on */
    SlotId *in_closure; /* by nonterminal: the slot of its items in the state at hand */
    Agenda due;         /* slots */
} Propagation;

/* Gives each kernel item a slot for its lookaheads, and the items of each nonterminal one together.
 */
static void make_slots(Automaton *a, const State *state) {
    SymbolId previous = NONE;
    FOR_RANGE (item, state->items) {
        SymbolId lhs = item < state->kernel_end ? NONE : Core_lhs(a->g, a->items.at[item].core);
        if (lhs == NONE || lhs != previous)
            Automaton_new_slot(a, item);
        a->items.at[item].slot = a->slot_items.count - 1;
        previous = lhs;
    }
}

/* Fills in `over_edge` for the state's items. `slot_of` is scratch space, by core. */
static void link_edges(Propagation *p, const State *state, SlotId *slot_of) {
    const Automaton *a = p->a;
    FOR_RANGE (edge, state->edges) {
        const State *target = &a->states.at[a->edges.at[edge].target];
        for (ItemId item = target->items.first; item < target->kernel_end; item++)
            slot_of[a->items.at[item].core] = a->items.at[item].slot;
    }
    FOR_RANGE (item, state->items)
        p->over_edge[item] =
            Item_next(a, item) == NONE ? NONE : slot_of[a->items.at[item].core + 1];
}

/* Fills in `in_closure` for this state. */
static void enter_state(Propagation *p, const State *state) {
    const Automaton *a = p->a;
    for (ItemId item = state->kernel_end; item < state->items.end;) {
        SlotId slot = a->items.at[item].slot;
        p->in_closure[Core_lhs(a->g, a->items.at[item].core)] = slot;
        item = Automaton_slot_items(a, slot).end;
    }
}

static bool propagate(Propagation *p, SlotId to, SetId lookaheads, const StepKind *kind,
                      ItemId cause) {
    bool gained =
        GrowingSets_add_as_step(&p->a->lookaheads, to, lookaheads, p->history, kind, cause);
    if (gained)
        Agenda_add(&p->due, to);
    return gained;
}

static void propagate_from(Propagation *p, SlotId slot) {
    const Automaton *a = p->a;
    Range items = Automaton_slot_items(a, slot);
    SetId lookaheads = GrowingSets_final(&a->lookaheads, slot);
    FOR_RANGE (item, items) {
        SymbolId next = Item_next(a, item);
        if (Grammar_is_nonterminal(a->g, next) &&
            propagate(p, p->in_closure[next],
                      First_then(p->first, a->items.at[item].core + 1, lookaheads),
                      &STEP_PROPAGATE_CLOSURE, item))
            lookaheads = GrowingSets_final(&a->lookaheads, slot);
        if (next != NONE)
            propagate(p, p->over_edge[item], lookaheads, &STEP_PROPAGATE_GOTO, item);
    }
    Budget_spend(Arena_budget(p->history->arena), 1 + (items.end - items.first) / 4);
}

/* Finishes one state before it moves on to the next that is due, and wraps round at the end. */
static void propagate_all(Propagation *p) {
    const Automaton *a = p->a;
    const State *state = NULL;
    for (SlotId from = 0;;) {
        SlotId slot = Agenda_take(&p->due, from);
        if (slot == NONE && from == 0)
            return;
        from = 0;
        if (slot == NONE)
            continue;
        ItemId item = a->slot_items.at[slot];
        if (!state || item < state->items.first || item >= state->items.end) {
            History_end_group(p->history);
            state = &a->states.at[Automaton_state_of_item(a, item)];
            enter_state(p, state);
        }
        propagate_from(p, slot);
        from = a->items.at[state->items.first].slot;
    }
}

void Propagate_lookaheads(History *history, Automaton *lr0, const First *first) {
    Arena *scratch = Arena_new(history->arena);
    const Grammar *g = lr0->g;
    FOR_EACH (const State, state, lr0->states)
        make_slots(lr0, state);
    Propagation p = {history,
                     lr0,
                     first,
                     NEW_ARRAY(scratch, SlotId, lr0->items.count),
                     NEW_ARRAY(scratch, SlotId, g->symbols.count),
                     Agenda_make(scratch, lr0->slot_items.count)};
    SlotId *slot_of = NEW_ARRAY(scratch, SlotId, g->after_dot.count);
    FOR_EACH (const State, state, lr0->states)
        link_edges(&p, state, slot_of);

    History_open(history);
    for (ItemId item = 0; item < Grammar_start_productions(g).count; item++)
        propagate(&p, item, First_of_symbol(first, g->end), &STEP_PROPAGATE_START, item);
    propagate_all(&p);
    History_close(history);
    Arena_free(scratch);
}

#include "model/lalr/merge.h"

const StepKind STEP_MERGE = {"merge"};

typedef struct {
    History *history;
    const Automaton *lr1;
    Merge *merge;
    SlotId *slot_of; /* by core, in the merged state at hand */
} Merger;

/* Gives each LR(1) state the number of its merged state, and counts those. */
static uint32_t find_homes(Arena *scratch, const Automaton *lr1, StateId *home) {
    Pool kernels = Pool_make(scratch);
    Indices cores = {0};
    for (StateId state = 0; state < lr1->states.count; state++) {
        cores.count = 0;
        for (ItemId item = lr1->states.at[state].items.first;
             item < lr1->states.at[state].kernel_end; item++)
            PUSH(scratch, cores, lr1->items.at[item].core);
        Indices_sort(&cores);
        home[state] = Pool_intern(&kernels, cores.at, cores.count * sizeof(CoreId));
    }
    return kernels.entries.count;
}

/* A merged state starts as a copy of its first member, with its edges led to merged states. */
static void copy_state(Merger *m, StateId member, StepId born) {
    Arena *arena = m->history->arena;
    Automaton *a = m->merge->automaton;
    const State *old = &m->lr1->states.at[member];
    State state = {.items.first = a->items.count,
                   .edges.first = a->edges.count,
                   .symbol = old->symbol,
                   .born = born,
                   .kernel_end = a->items.count + old->kernel_end - old->items.first,
                   .parent = old->parent == NONE ? NONE : m->merge->home[old->parent]};
    FOR_RANGE (item, old->items) {
        const Item *from = &m->lr1->items.at[item];
        if (m->lr1->slot_items.at[from->slot] == item)
            Automaton_new_slot(a, a->items.count);
        m->slot_of[from->core] = a->slot_items.count - 1;
        PUSH(arena, a->items, {from->core, m->slot_of[from->core], born});
    }
    FOR_RANGE (edge, old->edges) {
        const Edge *from = &m->lr1->edges.at[edge];
        PUSH(arena, a->edges, {from->symbol, m->merge->home[from->target], born});
    }
    state.items.end = a->items.count;
    state.edges.end = a->edges.count;
    PUSH(arena, a->states, state);
}

/* Unites the member's lookaheads with those of the merged state at hand. */
static void join(Merger *m, StateId member, StepId step) {
    m->merge->joined[member] = step;
    FOR_RANGE (item, m->lr1->states.at[member].items)
        GrowingSets_add(&m->merge->automaton->lookaheads, m->slot_of[m->lr1->items.at[item].core],
                        Item_lookaheads(m->lr1, item), step);
}

static void merge_members(Merger *m, StateId state) {
    Indices members = Groups_at(m->merge->members, state);
    StepId opening = LAST(m->history->phases).first;
    copy_state(m, members.at[0], opening);
    join(m, members.at[0], opening);
    for (uint32_t i = 1; i < members.count; i++)
        join(m, members.at[i], History_record(m->history, &STEP_MERGE, members.at[i], state));
    History_end_group(m->history);
}

/* 3 and 6 make 36. That is only readable while every merged member has one digit, and only safe
 * while no LR(1) state has the same number. */
static bool name_after_members(Arena *arena, Merge *merge, const Automaton *lr1) {
    Automaton *a = merge->automaton;
    uint32_t *labels = NEW_ARRAY(arena, uint32_t, a->states.count);
    uint32_t *least = NEW_ARRAY(arena, uint32_t, a->states.count);
    for (StateId state = 0; state < a->states.count; state++) {
        Indices digits = {0};
        FOR_EACH (const StateId, member, Groups_at(merge->members, state))
            PUSH(arena, digits, Automaton_label(lr1, *member));
        Indices_sort(&digits);
        assert(digits.at);
        least[state] = digits.at[0];
        FOR_EACH (const uint32_t, digit, digits)
            labels[state] = labels[state] * 10 + *digit;
        if (digits.count > 1 && (LAST(digits) > 9 || least[state] == 0 ||
                                 Automaton_state_labelled(lr1, labels[state]) != NONE))
            return false;
    }
    a->labels = labels;
    Numbering_sort(arena, a, least);
    return true;
}

static bool has_numbers_for_merged(const Numbering *numbering) {
    FOR_EACH (const FixedState, fixed, numbering->fixed)
        if (fixed->is_merged)
            return true;
    return false;
}

const Merge *Merge_build(History *history, const Automaton *lr1, const Numbering *numbering) {
    Arena *arena = history->arena;
    Arena *scratch = Arena_new(arena);
    Merge *merge = NEW(arena, Merge);
    merge->automaton = Automaton_new(arena, lr1->g, lr1->lookaheads.sets);
    merge->home = NEW_ARRAY(arena, StateId, lr1->states.count);
    merge->joined = NEW_ARRAY(arena, StepId, lr1->states.count);
    uint32_t count = find_homes(scratch, lr1, merge->home);
    merge->members = Groups_make(arena, merge->home, lr1->states.count, count);

    Merger m = {history, lr1, merge, NEW_ARRAY(scratch, SlotId, lr1->g->after_dot.count)};
    History_open(history);
    for (StateId state = 0; state < count; state++)
        merge_members(&m, state);
    History_close(history);

    merge->named_after_members =
        !has_numbers_for_merged(numbering) && name_after_members(arena, merge, lr1);
    if (!merge->named_after_members)
        Numbering_apply(arena, merge->automaton, numbering, 0);
    Arena_free(scratch);
    return merge;
}

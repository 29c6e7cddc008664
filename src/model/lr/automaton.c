#include "model/lr/automaton.h"

Automaton *Automaton_new(Arena *arena, const Grammar *g, Sets *sets) {
    Automaton *a = NEW(arena, Automaton);
    a->g = g;
    a->lookaheads = GrowingSets_make(arena, sets, 0);
    return a;
}

SlotId Automaton_new_slot(Automaton *a, ItemId item) {
    PUSH(a->lookaheads.arena, a->slot_items, item);
    return GrowingSets_new_owner(&a->lookaheads);
}

Range Automaton_slot_items(const Automaton *a, SlotId slot) {
    bool is_last = slot + 1 == a->slot_items.count;
    return (Range){a->slot_items.at[slot], is_last ? a->items.count : a->slot_items.at[slot + 1]};
}

/* The first state whose items, or edges, end after `index`. */
static StateId state_holding(const Automaton *a, uint32_t index, bool is_edge) {
    StateId low = 0;
    StateId high = a->states.count - 1;
    while (low < high) {
        StateId middle = low + (high - low) / 2;
        const State *state = &a->states.at[middle];
        if ((is_edge ? state->edges.end : state->items.end) > index)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

StateId Automaton_state_of_item(const Automaton *a, ItemId item) {
    return state_holding(a, item, false);
}

StateId Automaton_state_of_edge(const Automaton *a, EdgeId edge) {
    return state_holding(a, edge, true);
}

ItemId Automaton_find_item(const Automaton *a, StateId state, CoreId core) {
    FOR_RANGE (item, a->states.at[state].items)
        if (a->items.at[item].core == core)
            return item;
    return NONE;
}

EdgeId Automaton_find_edge(const Automaton *a, StateId state, SymbolId symbol) {
    FOR_RANGE (edge, a->states.at[state].edges)
        if (a->edges.at[edge].symbol == symbol)
            return edge;
    return NONE;
}

StateId Automaton_goto(const Automaton *a, StateId state, SymbolId symbol) {
    EdgeId edge = Automaton_find_edge(a, state, symbol);
    return edge == NONE ? NONE : a->edges.at[edge].target;
}

/* States are found breadth first, so the way on which one was found is a shortest. */
Symbols Automaton_prefix(Arena *arena, const Automaton *a, StateId state) {
    Symbols prefix = {0};
    for (; a->states.at[state].parent != NONE; state = a->states.at[state].parent)
        PUSH(arena, prefix, a->states.at[state].symbol);
    Indices_reverse(&prefix);
    return prefix;
}

Indices Automaton_path(Arena *arena, const Automaton *a, Symbols symbols) {
    Indices path = {0};
    for (StateId state = 0; state != NONE;) {
        PUSH(arena, path, state);
        state = path.count > symbols.count ? NONE
                                           : Automaton_goto(a, state, symbols.at[path.count - 1]);
    }
    return path;
}

Groups Automaton_predecessors(Arena *arena, const Automaton *a) {
    StateId *ends = NEW_ARRAY(arena, StateId, a->edges.count);
    for (EdgeId edge = 0; edge < a->edges.count; edge++)
        ends[edge] = a->edges.at[edge].target;
    Groups groups = Groups_make(arena, ends, a->edges.count, a->states.count);
    for (StateId state = 0; state < a->states.count; state++)
        FOR_RANGE (edge, a->states.at[state].edges)
            ends[edge] = state;
    for (uint32_t i = 0; i < a->edges.count; i++)
        groups.members[i] = ends[groups.members[i]];
    Arena_release(arena, ends, a->edges.count * sizeof(StateId));
    return groups;
}

StatePairs Automaton_match(Arena *arena, const Automaton *left, const Automaton *right) {
    Arena *scratch = Arena_new(arena);
    Pool seen = Pool_make(scratch);
    StateId *right_goto = Arena_nones(scratch, left->g->symbols.count);
    StatePairs pairs = {0};
    PUSH(arena, pairs, {0, 0});
    for (uint32_t i = 0; i < pairs.count; i++) {
        Range right_edges = right->states.at[pairs.at[i].right].edges;
        FOR_RANGE (edge, right_edges)
            right_goto[right->edges.at[edge].symbol] = right->edges.at[edge].target;
        FOR_RANGE (edge, left->states.at[pairs.at[i].left].edges) {
            StatePair next = {left->edges.at[edge].target, right_goto[left->edges.at[edge].symbol]};
            if (next.right != NONE && Pool_add(&seen, &next, sizeof next))
                PUSH(arena, pairs, next);
        }
        FOR_RANGE (edge, right_edges)
            right_goto[right->edges.at[edge].symbol] = NONE;
    }
    Arena_free(scratch);
    return pairs;
}

StateId Automaton_state_labelled(const Automaton *a, uint32_t label) {
    for (StateId state = 0; state < a->states.count; state++)
        if (Automaton_label(a, state) == label)
            return state;
    return NONE;
}

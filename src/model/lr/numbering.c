#include "model/lr/numbering.h"

#include "base/heap.h"

/* Lists the states as a search meets them that follows each edge to its end before the next. */
static Indices depth_first(Arena *arena, const Automaton *a) {
    bool *is_met = NEW_ARRAY(arena, bool, a->states.count);
    Indices met = {0};
    Indices waiting = {0};
    PUSH(arena, waiting, 0);
    while (waiting.count > 0) {
        StateId state = POP(waiting);
        if (is_met[state])
            continue;
        is_met[state] = true;
        PUSH(arena, met, state);
        Range edges = a->states.at[state].edges;
        while (edges.end > edges.first)
            PUSH(arena, waiting, a->edges.at[--edges.end].target);
    }
    return met;
}

StateId Numbering_state_of(Arena *arena, const Automaton *a, Symbols prefix) {
    Indices path = Automaton_path(arena, a, prefix);
    return path.count > prefix.count ? LAST(path) : NONE;
}

void Numbering_sort(Arena *arena, Automaton *a, const uint32_t *keys) {
    Heap heap = {0};
    for (StateId state = 0; state < a->states.count; state++)
        Heap_push(arena, &heap, keys[state], state);
    a->order = (Indices){0};
    while (heap.count > 0)
        PUSH(arena, a->order, Heap_pop(&heap).value);
}

void Numbering_apply(Arena *arena, Automaton *a, const Numbering *numbering, uint32_t k) {
    if (numbering->first == 0 && !numbering->is_depth_first && numbering->fixed.count == 0)
        return;
    a->labels = Arena_nones(arena, a->states.count);
    Indices taken = {0};
    FOR_EACH (const FixedState, fixed, numbering->fixed) {
        StateId state = fixed->k == k ? Numbering_state_of(arena, a, fixed->prefix) : NONE;
        if (state == NONE)
            continue;
        a->labels[state] = fixed->label;
        PUSH(arena, taken, fixed->label);
    }
    Indices met = numbering->is_depth_first ? depth_first(arena, a) : (Indices){0};
    uint32_t next = numbering->first;
    for (uint32_t i = 0; i < a->states.count; i++) {
        StateId state = i < met.count ? met.at[i] : i;
        while (Indices_find(&taken, next) != NONE)
            next++;
        if (a->labels[state] == NONE)
            a->labels[state] = next++;
    }
    Numbering_sort(arena, a, a->labels);
}

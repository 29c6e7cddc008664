#include "topics/marking/own_states.h"

#include "base/heap.h"

static Parts items_of(const View *v, const Automaton *a, StateId state, bool with_lookaheads) {
    Parts items = {0};
    FOR_RANGE (item, a->states.at[state].items) {
        Part core = {.id = a->items.at[item].core};
        if (with_lookaheads && a->items.at[item].slot != NONE)
            Parts_add_set(v->arena, &items, v->c, core, Item_lookaheads(a, item));
        else
            PUSH(v->arena, items, core);
    }
    Parts_sort(&items);
    return items;
}

Parts OwnStates_cores(const View *v, Parts items, bool kernel) {
    Parts cores = {0};
    FOR_EACH (const Part, item, items)
        if (!kernel || Core_dot(v->g, item->id) > 0 || Core_lhs(v->g, item->id) == v->g->goal)
            PUSH(v->arena, cores, {.id = item->id});
    Parts_sort(&cores);
    return cores;
}

/* Says how alike two states are, with 0 for not at all. The kernel counts most, and then the items
 * with their lookaheads. */
static uint32_t likeness(const View *v, Parts given, Parts right) {
    enum { SCALE = 1000 };
    if (Parts_equal(given, right))
        return 4 * SCALE;
    Arena *arena = Arena_new(v->arena);
    View scratch = View_in(*v, arena);
    Parts kernels[2] = {OwnStates_cores(&scratch, given, true),
                        OwnStates_cores(&scratch, right, true)};
    double kernel = Parts_likeness(arena, kernels[0], kernels[1]);
    double all = Parts_likeness(arena, given, right);
    Budget_spend(Arena_budget(arena), 1 + given.count + right.count);
    Arena_free(arena);
    return kernel == 0 && kernels[0].count > 0 ? 0 : (uint32_t)((2 * kernel + all) * SCALE);
}

OwnStates OwnStates_match(const View *v, const WrittenCollection *list, const Automaton *a,
                          bool with_lookaheads) {
    uint32_t count = a->states.count;
    OwnStates own = {list, a, NEW_ARRAY(v->arena, Parts, count),
                     NEW_ARRAY(v->arena, const WrittenState *, count),
                     Arena_nones(v->arena, list->states.count)};
    Heap pairs = {0};
    for (StateId state = 0; state < count; state++) {
        own.right[state] = items_of(v, a, state, with_lookaheads);
        for (uint32_t i = 0; i < list->states.count; i++) {
            uint32_t alike = likeness(v, list->states.at[i].items, own.right[state]);
            if (alike > 0)
                Heap_push(v->arena, &pairs, (uint64_t)(NONE - alike) << 32 | state, i);
        }
    }
    while (pairs.count > 0) {
        HeapEntry pair = Heap_pop(&pairs);
        StateId state = (StateId)pair.cost;
        if (own.written[state] || own.state_of[pair.value] != NONE)
            continue;
        own.written[state] = &list->states.at[pair.value];
        own.state_of[pair.value] = state;
    }
    return own;
}

StateId OwnStates_named(const OwnStates *own, const char *name) {
    for (uint32_t i = 0; i < own->list->states.count; i++)
        if (Text_equal(own->list->states.at[i].name, name))
            return own->state_of[i];
    return NONE;
}

static void close_items(const View *v, const OwnSets *sets, Parts *items) {
    Pool known = Pool_make(v->arena);
    for (uint32_t i = 0; i < items->count; i++) {
        Part item = items->at[i];
        if (!Grammar_is_nonterminal(v->g, Core_next(v->g, item.id)))
            continue;
        Parts lookaheads = Parts_of(v->arena, (Part){.string = item.string});
        if (item.string.length > 0 && v->c->first)
            lookaheads = OwnSets_first_then(sets, Core_rest(v->g, item.id + 1), lookaheads);
        FOR_EACH (const ProductionId, p, Grammar_alternatives(v->g, Core_next(v->g, item.id))) {
            FOR_EACH (Part, added, lookaheads) {
                added->id = v->g->productions.at[*p].first;
                if (Pool_add(&known, added, sizeof *added))
                    PUSH(v->arena, *items, *added);
            }
        }
    }
    Parts_sort(items);
}

Parts OwnStates_implied(const View *v, const OwnStates *own, const OwnSets *sets, StateId from,
                        SymbolId symbol) {
    Parts items = {0};
    Parts before = own->written[from] ? own->written[from]->items : (Parts){0};
    FOR_EACH (const Part, item, before)
        if (Core_next(v->g, item->id) == symbol)
            PUSH(v->arena, items, {.id = item->id + 1, .string = item->string});
    close_items(v, sets, &items);
    return items;
}

#include "model/context.h"

#include "base/heap.h"

typedef struct {
    Cost cost;
    uint32_t previous;
    bool is_rung; /* reached by going up, or a start */
} Visit;

typedef struct {
    Arena *scratch;
    const ContextSearch *search;
    Pool places; /* of ContextStart */
    VEC(Visit) visits;
    Heap heap;
} Dijkstra;

static void reach(Dijkstra *d, ContextStart place, Visit visit) {
    if (visit.cost == COST_IMPOSSIBLE)
        return;
    uint32_t id = Pool_intern(&d->places, &place, sizeof place);
    if (id == d->visits.count)
        PUSH(d->scratch, d->visits, {COST_IMPOSSIBLE, NONE, false});
    if (visit.cost < d->visits.at[id].cost) {
        d->visits.at[id] = visit;
        Heap_push(d->scratch, &d->heap, visit.cost, id);
    }
    Budget_spend(Arena_budget(d->scratch), 1);
}

/* Reaches the item once for each share of the lookahead that the symbols after `rest` can give. */
static void reach_with_rest(Dijkstra *d, ContextStart place, CoreId rest, Cost cost,
                            uint32_t previous) {
    const Yields *yields = d->search->yields;
    CostRow costs;
    Yields_of_string(yields, Core_rest(yields->g, rest), place.matched, costs);
    for (; place.matched <= yields->lookahead.length; place.matched++)
        reach(d, place, (Visit){Cost_add(cost, costs[place.matched]), previous, true});
}

static void go_left(Dijkstra *d, ContextStart at, uint32_t id) {
    const ContextSearch *search = d->search;
    Cost symbol = Yields_least(search->yields, Core_next(search->a->g, at.core - 1));
    Visit visit = {Cost_add(d->visits.at[id].cost, symbol), id, false};
    if (search->path.count > 0)
        reach(d, (ContextStart){at.place - 1, at.core - 1, at.matched}, visit);
    else
        FOR_EACH (const StateId, state, Groups_at(search->predecessors, at.place))
            reach(d, (ContextStart){*state, at.core - 1, at.matched}, visit);
}

static void go_up(Dijkstra *d, ContextStart at, uint32_t id) {
    const Automaton *a = d->search->a;
    StateId state = d->search->path.count > 0 ? d->search->path.at[at.place] : at.place;
    SymbolId lhs = Core_lhs(a->g, at.core);
    FOR_RANGE (item, a->states.at[state].items) {
        CoreId core = a->items.at[item].core;
        if (Core_next(a->g, core) == lhs)
            reach_with_rest(d, (ContextStart){at.place, core, at.matched}, core + 1,
                            Cost_add(d->visits.at[id].cost, 1), id);
    }
}

/* After the start item, only the end marker can come. */
static bool is_goal(const Yields *yields, ContextStart at) {
    const Lookahead *lookahead = &yields->lookahead;
    return at.core == 0 &&
           (at.matched == lookahead->length || lookahead->at[at.matched] == yields->g->end);
}

static ContextStart place_of(const Dijkstra *d, uint32_t id) {
    return *(const ContextStart *)d->places.entries.at[id].bytes;
}

static Ladder ladder_to(Arena *arena, const Dijkstra *d, uint32_t goal) {
    Indices rungs = {0};
    for (uint32_t id = goal; id != NONE; id = d->visits.at[id].previous)
        if (d->visits.at[id].is_rung)
            PUSH(d->scratch, rungs, id);
    Ladder ladder = {0};
    while (rungs.count > 0) {
        ContextStart place = place_of(d, POP(rungs));
        PUSH(arena, ladder, {place.core, place.matched});
    }
    return ladder;
}

Ladder Context_find(Arena *arena, const ContextSearch *search, ContextStarts starts,
                    bool with_rest) {
    Dijkstra d = {.scratch = Arena_new(arena), .search = search};
    d.places = Pool_make(d.scratch);
    FOR_EACH (const ContextStart, start, starts) {
        if (with_rest)
            reach_with_rest(&d, *start, start->core, 0, NONE);
        else
            reach(&d, *start, (Visit){0, NONE, true});
    }
    Ladder ladder = {0};
    while (d.heap.count > 0 && ladder.count == 0) {
        HeapEntry next = Heap_pop(&d.heap);
        ContextStart at = place_of(&d, next.value);
        if (next.cost > d.visits.at[next.value].cost)
            continue;
        if (is_goal(search->yields, at))
            ladder = ladder_to(arena, &d, next.value);
        else if (Core_dot(search->a->g, at.core) > 0)
            go_left(&d, at, next.value);
        else
            go_up(&d, at, next.value);
    }
    Arena_free(d.scratch);
    return ladder;
}

void Context_build(const Yields *yields, Ladder ladder, Tree *tree) {
    bool has_first_rung = tree->root != NONE;
    for (uint32_t i = has_first_rung ? 1 : 0; i < ladder.count; i++) {
        NodeId after_dot = Tree_grow(tree, ladder.at[i].core);
        Range rest = {after_dot + (i > 0 ? 1 : 0), tree->nodes.count};
        Yields_derive(yields, tree, rest, i > 0 ? ladder.at[i - 1].matched : 0,
                      ladder.at[i].matched);
    }
    Yields_finish(yields, tree);
}

#include "model/conflicts/ancestors.h"

#include "base/heap.h"

typedef struct {
    Cost cost;
    uint32_t previous;
    bool is_ancestor; /* reached by going up, or a start */
} Visit;

typedef struct {
    Arena *scratch;
    const AncestorSearch *search;
    Pool places; /* of ItemPlace */
    VEC(Visit) visits;
    Heap heap;
} Dijkstra;

static void reach(Dijkstra *d, ItemPlace place, Visit visit) {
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
static void reach_with_rest(Dijkstra *d, ItemPlace place, CoreId rest, Cost cost,
                            uint32_t previous) {
    const Yields *yields = d->search->yields;
    CostRow costs;
    Yields_of_string(yields, Core_rest(yields->g, rest), place.matched, costs);
    for (; place.matched <= yields->lookahead.length; place.matched++)
        reach(d, place, (Visit){Cost_add(cost, costs[place.matched]), previous, true});
}

static void go_left(Dijkstra *d, ItemPlace at, uint32_t id) {
    const AncestorSearch *search = d->search;
    Cost symbol = Yields_least(search->yields, Core_next(search->a->g, at.core - 1));
    Visit visit = {Cost_add(d->visits.at[id].cost, symbol), id, false};
    if (search->path.count > 0)
        reach(d, (ItemPlace){at.place - 1, at.core - 1, at.matched}, visit);
    else
        FOR_EACH (const StateId, state, Groups_at(search->predecessors, at.place))
            reach(d, (ItemPlace){*state, at.core - 1, at.matched}, visit);
}

static void go_up(Dijkstra *d, ItemPlace at, uint32_t id) {
    const Automaton *a = d->search->a;
    StateId state = d->search->path.count > 0 ? d->search->path.at[at.place] : at.place;
    SymbolId lhs = Core_lhs(a->g, at.core);
    FOR_RANGE (item, a->states.at[state].items) {
        CoreId core = a->items.at[item].core;
        if (Core_next(a->g, core) == lhs)
            reach_with_rest(d, (ItemPlace){at.place, core, at.matched}, core + 1,
                            Cost_add(d->visits.at[id].cost, 1), id);
    }
}

/* After the start item, only the end marker can come. */
static bool is_goal(const Yields *yields, ItemPlace at) {
    const Lookahead *lookahead = &yields->lookahead;
    return Core_dot(yields->g, at.core) == 0 &&
           Grammar_accepts(yields->g, Core_production(yields->g, at.core)) &&
           (at.matched == lookahead->length || lookahead->at[at.matched] == yields->g->end);
}

static ItemPlace place_of(const Dijkstra *d, uint32_t id) {
    return *(const ItemPlace *)d->places.entries.at[id].bytes;
}

static Ancestors ancestors_to(Arena *arena, const Dijkstra *d, uint32_t goal) {
    Indices visited = {0};
    for (uint32_t id = goal; id != NONE; id = d->visits.at[id].previous)
        if (d->visits.at[id].is_ancestor)
            PUSH(d->scratch, visited, id);
    Ancestors ancestors = {0};
    while (visited.count > 0) {
        ItemPlace place = place_of(d, POP(visited));
        PUSH(arena, ancestors, {place.core, place.matched});
    }
    return ancestors;
}

Ancestors Ancestors_find(Arena *arena, const AncestorSearch *search, ItemPlaces starts,
                         bool with_rest) {
    Dijkstra d = {.scratch = Arena_new(arena), .search = search};
    d.places = Pool_make(d.scratch);
    FOR_EACH (const ItemPlace, start, starts) {
        if (with_rest)
            reach_with_rest(&d, *start, start->core, 0, NONE);
        else
            reach(&d, *start, (Visit){0, NONE, true});
    }
    Ancestors ancestors = {0};
    while (d.heap.count > 0 && ancestors.count == 0) {
        HeapEntry next = Heap_pop(&d.heap);
        ItemPlace at = place_of(&d, next.value);
        if (next.cost > d.visits.at[next.value].cost)
            continue;
        if (is_goal(search->yields, at))
            ancestors = ancestors_to(arena, &d, next.value);
        else if (Core_dot(search->a->g, at.core) > 0)
            go_left(&d, at, next.value);
        else
            go_up(&d, at, next.value);
    }
    Arena_free(d.scratch);
    return ancestors;
}

void Ancestors_build(const Yields *yields, Ancestors ancestors, Tree *tree) {
    bool has_first_item = tree->root != NONE;
    for (uint32_t i = has_first_item ? 1 : 0; i < ancestors.count; i++) {
        NodeId after_dot = Tree_grow(tree, ancestors.at[i].core);
        Range rest = {after_dot + (i > 0 ? 1 : 0), tree->nodes.count};
        Yields_derive(yields, tree, rest, i > 0 ? ancestors.at[i - 1].matched : 0,
                      ancestors.at[i].matched);
    }
    Yields_finish(yields, tree);
}

Ancestors Ancestors_along(Arena *arena, const Yields *yields, Indices cores) {
    uint32_t length = yields->lookahead.length;
    /* By level and by symbols matched after it: the least cost, and what was matched before it. */
    Visit(*best)[MAX_K + 1] = Arena_alloc(arena, cores.count * sizeof *best);
    for (uint32_t level = 0; level < cores.count; level++) {
        for (uint32_t to = 0; to <= length; to++)
            best[level][to].cost = COST_IMPOSSIBLE;
        for (uint32_t from = 0; from <= (level == 0 ? 0 : length); from++) {
            CostRow costs;
            Yields_of_string(yields, Core_rest(yields->g, cores.at[level] + (level > 0)), from,
                             costs);
            for (uint32_t to = from; to <= length; to++) {
                Cost cost = Cost_add(level == 0 ? 0 : best[level - 1][from].cost, costs[to]);
                if (cost < best[level][to].cost)
                    best[level][to] = (Visit){cost, from, true};
            }
        }
    }
    uint32_t matched = length - (yields->lookahead.at[length - 1] == yields->g->end);
    if (best[cores.count - 1][matched].cost == COST_IMPOSSIBLE)
        return (Ancestors){0};
    Ancestors ancestors = {NEW_ARRAY(arena, Ancestor, cores.count), cores.count, cores.count};
    for (uint32_t level = cores.count; level-- > 0;) {
        ancestors.at[level] = (Ancestor){cores.at[level], matched};
        matched = best[level][matched].previous;
    }
    return ancestors;
}

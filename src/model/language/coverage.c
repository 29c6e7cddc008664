#include "model/language/coverage.h"

#include "base/heap.h"
#include "grammar/useful.h"

enum { LONGEST_SAMPLE = 300 };

static Cost cost_of(const Coverage *s, ProductionId p) {
    CostRow costs;
    Yields_of_string(s->yields, Grammar_rhs(s->g, p), 0, costs);
    return Cost_add(costs[0], 1);
}

/* Gives the cost of all else in the shortest sentence that has a symbol in this place. */
static Cost cost_around(const Coverage *s, CoreId place) {
    Cost whole =
        Cost_add(s->around[Core_lhs(s->g, place)], cost_of(s, Core_production(s->g, place)));
    return whole == COST_IMPOSSIBLE ? whole
                                    : whole - Yields_least(s->yields, Core_next(s->g, place));
}

/* Dijkstra's shortest paths, down from the start symbol. */
static void find_parents(Coverage *s) {
    const Grammar *g = s->g;
    Heap heap = {0};
    for (SymbolId symbol = 0; symbol < g->goal; symbol++)
        s->around[symbol] = COST_IMPOSSIBLE;
    Heap_push(s->arena, &heap, 0, g->goal);
    while (heap.count > 0) {
        HeapEntry next = Heap_pop(&heap);
        Indices alternatives =
            next.cost == s->around[next.value] ? Grammar_alternatives(g, next.value) : (Indices){0};
        FOR_EACH (const ProductionId, p, alternatives) {
            for (CoreId core = g->productions.at[*p].first; Core_next(g, core) != NONE; core++) {
                SymbolId symbol = Core_next(g, core);
                Cost cost = Grammar_is_terminal(g, symbol) ? COST_IMPOSSIBLE : cost_around(s, core);
                if (cost >= s->around[symbol])
                    continue;
                s->around[symbol] = cost;
                s->parents[symbol] = core;
                Heap_push(s->arena, &heap, cost, symbol);
            }
            Budget_spend(Arena_budget(s->arena),
                         (uint64_t)g->productions.at[*p].length * g->productions.at[*p].length / 4);
        }
    }
}

Coverage Coverage_begin(Arena *arena, const Grammar *g) {
    Coverage s = {.arena = arena,
                  .g = g,
                  .yields = Yields_compute(arena, g, (Lookahead){0}),
                  .parents = Arena_nones(arena, g->symbols.count),
                  .around = NEW_ARRAY(arena, Cost, g->symbols.count),
                  .given = Pool_make(arena),
                  .productions = Useful_productions(arena, g),
                  .next = 1};
    find_parents(&s);
    return s;
}

static Symbols sentence_with(Arena *arena, const Coverage *s, ProductionId p, CoreId place) {
    Tree tree = Tree_make(arena, s->g);
    tree.root = Tree_add(&tree, Grammar_lhs(s->g, p));
    Tree_expand(&tree, tree.root, p);
    for (; place != NONE; place = s->parents[Core_lhs(s->g, place)])
        Tree_grow(&tree, place);
    Yields_finish(s->yields, &tree);
    Symbols sentence = Tree_sentence(arena, &tree);
    while (sentence.count > 0 && LAST(sentence) == s->g->end)
        sentence.count--;
    Budget_spend(Arena_budget(arena), tree.nodes.count);
    return sentence;
}

/* Moves on to the next production and place. Gives false after the last. */
static bool take_next(Coverage *s, ProductionId *p, CoreId *place) {
    if (s->next >= s->productions.count) {
        s->productions.count = s->kept;
        s->round++;
        s->next = 0;
        s->kept = 0;
    }
    if (s->productions.count == 0)
        return false;
    *p = s->productions.at[s->next++];
    Indices places = Grammar_uses(s->g, Grammar_lhs(s->g, *p));
    *place = s->round == 0 ? s->parents[Grammar_lhs(s->g, *p)] : places.at[s->round - 1];
    if (s->round < places.count)
        s->productions.at[s->kept++] = *p;
    return true;
}

bool Coverage_next(Arena *arena, Coverage *s, Symbols *sentence) {
    ProductionId p = NONE;
    CoreId place = NONE;
    while (take_next(s, &p, &place)) {
        Budget_spend(Arena_budget(arena), 1);
        Cost cost =
            place == NONE ? COST_IMPOSSIBLE : Cost_add(cost_around(s, place), cost_of(s, p));
        if (cost > LONGEST_SAMPLE * COST_OF_TERMINAL ||
            cost % COST_OF_TERMINAL > (Cost)100 * LONGEST_SAMPLE)
            continue;
        *sentence = sentence_with(arena, s, p, place);
        if (Pool_add(&s->given, sentence->at, sentence->count * sizeof(SymbolId)))
            return true;
    }
    return false;
}

/* Two partial trees grow outwards from the two clashing items, cheapest first, until they cover
 * the same symbols and have the same root.
 *
 * To the left of the conflict they must agree, since the parser has one stack: they step left
 * together. To the right, each has symbols pending, and these are expanded until they can be
 * matched off against each other. A tree with nothing pending takes a parent. */
#include "model/ambiguity.h"

#include "base/heap.h"

#include <string.h>

/* What a terminal of the sentence costs, where a move of the search costs 1. */
enum { TERMINAL_PRICE = 3, NEEDLESS_EXPANSION_PRICE = 4, MAX_PENDING = 60 };

typedef uint32_t PendingId;

typedef struct {
    SetId states;   /* in which the parser may be at the trees' left edge */
    CoreId core[2]; /* of each root, with its dot at that edge */
    PendingId pending[2];
    uint32_t matched; /* symbols of the lookahead */
} Pair;

typedef enum {
    TURN_START,
    TURN_LEFT,
    TURN_UP,
    TURN_UP_BOTH,
    TURN_EXPAND,
    TURN_ERASE,
    TURN_MATCH
} TurnKind;

typedef struct {
    TurnKind kind;
    uint32_t side;
    ProductionId production; /* for an expansion */
    uint32_t previous;
    uint32_t price; /* of all the turns up to here */
} Turn;

typedef struct {
    SetId first;
    uint32_t length; /* of its shortest string; NONE if it has none */
} PendingFacts;

typedef struct {
    Arena *arena;
    const AmbiguitySearch *in;
    const Grammar *g;
    const Yields *yields;
    Sets *state_sets;
    SetId *holders; /* by core, when first needed */
    Pool pendings;
    VEC(PendingFacts) pending_facts;
    Symbols draft;
    Pool pairs;
    VEC(Turn) turns; /* by pair: how it was first reached */
    Heap heap;
} Hunt;

static Pair pair_at(const Hunt *h, uint32_t id) {
    return *(const Pair *)h->pairs.entries.at[id].bytes;
}

static Symbols pending_at(const Hunt *h, PendingId id) {
    const PoolEntry *entry = &h->pendings.entries.at[id];
    return (Symbols){(SymbolId *)entry->bytes, entry->size / (uint32_t)sizeof(SymbolId), 0};
}

static uint32_t shortest_length(const Hunt *h, Symbols symbols) {
    Cost cost = 0;
    FOR_EACH (const SymbolId, symbol, symbols)
        cost = Cost_add(cost, Yields_least(h->yields, *symbol));
    return cost == COST_IMPOSSIBLE ? NONE : (uint32_t)MIN(cost / COST_OF_TERMINAL, UINT16_MAX);
}

static PendingId join(Hunt *h, Symbols front, Symbols back) {
    h->draft.count = 0;
    FOR_EACH (const SymbolId, symbol, front)
        PUSH(h->arena, h->draft, *symbol);
    FOR_EACH (const SymbolId, symbol, back)
        PUSH(h->arena, h->draft, *symbol);
    PendingId id = Pool_intern(&h->pendings, h->draft.at, h->draft.count * sizeof(SymbolId));
    if (id == h->pending_facts.count)
        PUSH(h->arena, h->pending_facts,
             {First_of_string(h->in->first, h->draft, NONE), shortest_length(h, h->draft)});
    return id;
}

static Symbols without_first(Symbols symbols) {
    return (Symbols){symbols.at + 1, symbols.count - 1, 0};
}

/* Production 0 is followed by the end marker. */
static PendingId append_rest(Hunt *h, PendingId pending, CoreId core) {
    SymbolId end = h->g->end;
    pending = join(h, pending_at(h, pending), Core_rest(h->g, core));
    return Core_production(h->g, core) == 0 ? join(h, pending_at(h, pending), (Symbols){&end, 1, 0})
                                            : pending;
}

static bool is_hopeless(const Hunt *h, const Pair *pair) {
    const Sets *sets = h->in->first->la->sets;
    const Lookahead *lookahead = &h->yields->lookahead;
    PendingFacts facts[2] = {h->pending_facts.at[pair->pending[0]],
                             h->pending_facts.at[pair->pending[1]]};
    for (int side = 0; side < 2; side++) {
        if (facts[side].length == NONE || pending_at(h, pair->pending[side]).count > MAX_PENDING)
            return true;
        if (facts[side].length > 0 && pair->matched < lookahead->length &&
            !Sets_has(sets, facts[side].first, lookahead->at[pair->matched]))
            return true;
    }
    return pair->states == EMPTY_SET || (facts[0].length > 0 && facts[1].length > 0 &&
                                         !Sets_meet(sets, facts[0].first, facts[1].first));
}

/* The least that is still to pay: for the symbols before the dots, and those pending. */
static uint64_t price_to_come(const Hunt *h, const Pair *pair) {
    uint64_t left = 0;
    uint64_t right = 0;
    uint64_t symbols = 0;
    for (int side = 0; side < 2; side++) {
        Symbols before = Grammar_rhs(h->g, Core_production(h->g, pair->core[side]));
        before.count = Core_dot(h->g, pair->core[side]);
        uint64_t length = shortest_length(h, before);
        left = MAX(left, length);
        right = MAX(right, h->pending_facts.at[pair->pending[side]].length);
        symbols += pending_at(h, pair->pending[side]).count;
    }
    return (left + right) * TERMINAL_PRICE + symbols;
}

static void offer(Hunt *h, Pair pair, Turn turn) {
    Budget_spend(Arena_budget(h->arena), 2);
    if (is_hopeless(h, &pair) || !Pool_add(&h->pairs, &pair, sizeof pair))
        return;
    turn.price += 1 + (turn.previous == NONE ? 0 : h->turns.at[turn.previous].price);
    PUSH(h->arena, h->turns, turn);
    Heap_push(h->arena, &h->heap, turn.price + price_to_come(h, &pair), h->turns.count - 1);
}

static SetId set_of(Hunt *h, Indices states) {
    SetDraft draft = Sets_draft(h->state_sets);
    FOR_EACH (const StateId, state, states)
        SetDraft_add(draft, *state);
    return SetDraft_finish(draft);
}

static void step_left(Hunt *h, uint32_t id) {
    Pair pair = pair_at(h, id);
    SetDraft draft = Sets_draft(h->state_sets);
    FOR_EACH_MEMBER (state, h->state_sets, pair.states)
        FOR_EACH (const StateId, before, Groups_at(h->in->search->predecessors, state))
            SetDraft_add(draft, *before);
    pair.states = SetDraft_finish(draft);
    pair.core[0]--;
    pair.core[1]--;
    SymbolId symbol = Core_next(h->g, pair.core[0]);
    uint32_t length = shortest_length(h, (Symbols){&symbol, 1, 0});
    if (length != NONE)
        offer(h, pair, (Turn){TURN_LEFT, 0, NONE, id, length * TERMINAL_PRICE});
}

static void take_parents(Hunt *h, uint32_t id, TurnKind kind, uint32_t side) {
    const Pair from = pair_at(h, id);
    FOR_EACH (const CoreId, parent, Grammar_uses(h->g, Core_lhs(h->g, from.core[side]))) {
        if (h->holders[*parent] == NONE)
            h->holders[*parent] = set_of(h, Groups_at(*h->in->holders, *parent));
        if (!Sets_meet(h->state_sets, from.states, h->holders[*parent]))
            continue;
        Pair pair = from;
        pair.states = Sets_intersection(h->state_sets, from.states, h->holders[*parent]);
        for (uint32_t s = 0; s < 2; s++) {
            if (s == side || kind == TURN_UP_BOTH) {
                pair.core[s] = *parent;
                pair.pending[s] = append_rest(h, from.pending[s], *parent + 1);
            }
        }
        offer(h, pair, (Turn){kind, side, NONE, id, 0});
    }
}

/* The tree on this side has nothing pending, so it must grow. */
static void grow(Hunt *h, uint32_t id, uint32_t side) {
    Pair pair = pair_at(h, id);
    if (Core_dot(h->g, pair.core[side]) == 0)
        take_parents(h, id, h->in->top_down ? TURN_UP_BOTH : TURN_UP, side);
    else if (Core_dot(h->g, pair.core[1 - side]) == 0)
        take_parents(h, id, TURN_UP, 1 - side);
    else
        step_left(h, id);
}

static void expand(Hunt *h, uint32_t id, uint32_t side, uint32_t price) {
    Pair pair = pair_at(h, id);
    Symbols pending = pending_at(h, pair.pending[side]);
    FOR_EACH (const ProductionId, p, Grammar_alternatives(h->g, pending.at[0])) {
        pair.pending[side] = join(h, Grammar_rhs(h->g, *p), without_first(pending));
        offer(h, pair, (Turn){TURN_EXPAND, side, *p, id, price});
    }
}

static void erase(Hunt *h, uint32_t id, uint32_t side) {
    Pair pair = pair_at(h, id);
    Symbols pending = pending_at(h, pair.pending[side]);
    if (pending.count == 0 || Yields_least(h->yields, pending.at[0]) >= COST_OF_TERMINAL)
        return;
    pair.pending[side] = join(h, without_first(pending), (Symbols){0});
    offer(h, pair, (Turn){TURN_ERASE, side, NONE, id, 0});
}

static void match(Hunt *h, uint32_t id, SymbolId symbol) {
    Pair pair = pair_at(h, id);
    for (int side = 0; side < 2; side++)
        pair.pending[side] =
            join(h, without_first(pending_at(h, pair.pending[side])), (Symbols){0});
    for (uint32_t from = pair.matched; pair.matched <= h->yields->lookahead.length;
         pair.matched++) {
        Cost cost = Yields_cost(h->yields, symbol, from, pair.matched);
        if (cost / COST_OF_TERMINAL <= UINT16_MAX)
            offer(h, pair,
                  (Turn){TURN_MATCH, 0, NONE, id,
                         (uint32_t)(cost / COST_OF_TERMINAL) * TERMINAL_PRICE});
    }
}

static void take_turns(Hunt *h, uint32_t id) {
    Pair pair = pair_at(h, id);
    Symbols pending[2] = {pending_at(h, pair.pending[0]), pending_at(h, pair.pending[1])};
    erase(h, id, 0);
    erase(h, id, 1);
    if (pending[0].count == 0 || pending[1].count == 0) {
        for (uint32_t side = 0; side < 2; side++)
            if (pending[side].count == 0)
                grow(h, id, side);
        return;
    }
    bool alike = pending[0].at[0] == pending[1].at[0];
    if (alike)
        match(h, id, pending[0].at[0]);
    expand(h, id, 0, alike ? NEEDLESS_EXPANSION_PRICE : 0);
    expand(h, id, 1, alike ? NEEDLESS_EXPANSION_PRICE : 0);
}

static bool have_met(const Hunt *h, const Pair *pair) {
    if (pending_at(h, pair->pending[0]).count > 0 || pair->pending[0] != pair->pending[1] ||
        pair->matched < h->yields->lookahead.length)
        return false;
    return pair->core[0] == pair->core[1] ||
           (Core_dot(h->g, pair->core[0]) == 0 && Core_dot(h->g, pair->core[1]) == 0 &&
            Core_lhs(h->g, pair->core[0]) == Core_lhs(h->g, pair->core[1]));
}

/* `leaves` are the nodes of the pending symbols, the first one last. */
static void replay_turn(const Hunt *h, uint32_t id, uint32_t side, Tree *tree, Indices *leaves) {
    Turn turn = h->turns.at[id];
    Pair pair = pair_at(h, id);
    bool mine = turn.side == side;
    if (turn.kind == TURN_START || turn.kind == TURN_UP_BOTH || (turn.kind == TURN_UP && mine)) {
        NodeId after_dot = Tree_grow(tree, pair.core[side]) + (turn.kind == TURN_START ? 0 : 1);
        Indices_reverse(leaves);
        for (NodeId node = after_dot; node < tree->nodes.count; node++)
            PUSH(h->arena, *leaves, node);
        Indices_reverse(leaves);
    } else if (turn.kind == TURN_EXPAND && mine) {
        assert(leaves->at);
        NodeId first = Tree_expand(tree, POP(*leaves), turn.production);
        for (NodeId node = tree->nodes.count; node-- > first;)
            PUSH(h->arena, *leaves, node);
    } else if (turn.kind == TURN_ERASE && mine) {
        leaves->count--;
    } else if (turn.kind == TURN_MATCH && leaves->count > 0) { /* the end marker has no node */
        NodeId leaf = POP(*leaves);
        Yields_derive(h->yields, tree, (Range){leaf, leaf + 1}, pair_at(h, turn.previous).matched,
                      pair.matched);
    }
}

static bool build_trees(Arena *arena, const Hunt *h, uint32_t goal, Tree trees[2]) {
    Pair pair = pair_at(h, goal);
    ContextStarts starts = {0};
    FOR_EACH_MEMBER (state, h->state_sets, pair.states)
        PUSH(h->arena, starts, {state, pair.core[0], pair.matched});
    Ladder ladder = Context_find(h->arena, h->in->search, starts, false);
    if (ladder.count == 0)
        return false;
    Indices way = {0};
    for (uint32_t id = goal; id != NONE; id = h->turns.at[id].previous)
        PUSH(h->arena, way, id);
    for (uint32_t side = 0; side < 2; side++) {
        Indices leaves = {0};
        trees[side] = Tree_make(arena, h->g);
        for (uint32_t i = way.count; i-- > 0;)
            replay_turn(h, way.at[i], side, &trees[side], &leaves);
        Context_build(h->yields, ladder, &trees[side]);
    }
    return true;
}

static void offer_starts(Hunt *h) {
    PendingId nothing = join(h, (Symbols){0}, (Symbols){0});
    SetId states = set_of(h, h->in->states);
    FOR_EACH (const CoreId, one, h->in->cores[0]) {
        FOR_EACH (const CoreId, other, h->in->cores[1]) {
            Pair pair = {states,
                         {*one, *other},
                         {append_rest(h, nothing, *one), append_rest(h, nothing, *other)},
                         0};
            offer(h, pair, (Turn){TURN_START, 0, NONE, NONE, 0});
        }
    }
}

Ambiguity Ambiguity_find(Arena *arena, const AmbiguitySearch *search) {
    Arena *scratch = Arena_new(arena);
    const Yields *yields = search->search->yields;
    Hunt h = {.arena = scratch,
              .in = search,
              .g = yields->g,
              .yields = yields,
              .state_sets = Sets_new(scratch),
              .holders = Arena_nones(scratch, yields->g->after_dot.count),
              .pendings = Pool_make(scratch),
              .pairs = Pool_make(scratch)};
    Ambiguity ambiguity = {0};
    offer_starts(&h);
    while (h.heap.count > 0 && h.turns.count < search->patience && !ambiguity.found) {
        uint32_t id = Heap_pop(&h.heap).value;
        Pair pair = pair_at(&h, id);
        if (have_met(&h, &pair))
            ambiguity.found = build_trees(arena, &h, id, ambiguity.trees);
        else
            take_turns(&h, id);
    }
    Arena_free(scratch);
    return ambiguity;
}

/* Two partial trees grow outwards from the two clashing items, cheapest first, until they cover
 * the same symbols and have the same root. The idea is that of the unifying counterexamples of
 * Isradisaikul and Myers, "Finding Counterexamples from Parsing Conflicts", PLDI 2015.
 *
 * To the left of the conflict they must agree, since the parser has one stack: they step left
 * together. To the right, each has symbols pending, and these are expanded until they can be
 * matched off against each other. A tree with nothing pending takes a parent. */
#include "model/conflicts/ambiguity.h"

#include "base/heap.h"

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
    START_PAIR,
    STEP_LEFT,
    TAKE_PARENT,
    TAKE_PARENT_TOGETHER,
    EXPAND_PENDING,
    ERASE_PENDING,
    MATCH_PENDING
} TransitionKind;

typedef struct {
    TransitionKind kind;
    uint32_t side;
    ProductionId production; /* for an expansion */
    uint32_t previous;
    uint32_t price; /* of all the transitions up to here */
} Transition;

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
    VEC(Transition) transitions; /* by pair: how it was first reached */
    Heap heap;
} Search;

static Pair pair_at(const Search *s, uint32_t id) {
    return *(const Pair *)s->pairs.entries.at[id].bytes;
}

static Symbols pending_at(const Search *s, PendingId id) {
    const PoolEntry *entry = &s->pendings.entries.at[id];
    return (Symbols){(SymbolId *)entry->bytes, entry->size / (uint32_t)sizeof(SymbolId), 0};
}

static uint32_t shortest_length(const Search *s, Symbols symbols) {
    Cost cost = 0;
    FOR_EACH (const SymbolId, symbol, symbols)
        cost = Cost_add(cost, Yields_least(s->yields, *symbol));
    return cost == COST_IMPOSSIBLE ? NONE : (uint32_t)MIN(cost / COST_OF_TERMINAL, UINT16_MAX);
}

static PendingId join(Search *s, Symbols front, Symbols back) {
    s->draft.count = 0;
    FOR_EACH (const SymbolId, symbol, front)
        PUSH(s->arena, s->draft, *symbol);
    FOR_EACH (const SymbolId, symbol, back)
        PUSH(s->arena, s->draft, *symbol);
    PendingId id = Pool_intern(&s->pendings, s->draft.at, s->draft.count * sizeof(SymbolId));
    if (id == s->pending_facts.count)
        PUSH(s->arena, s->pending_facts,
             {First_of_string(s->in->first, s->draft, NONE), shortest_length(s, s->draft)});
    return id;
}

static Symbols without_first(Symbols symbols) {
    return (Symbols){symbols.at + 1, symbols.count - 1, 0};
}

/* Production 0 is followed by the end marker. */
static PendingId append_rest(Search *s, PendingId pending, CoreId core) {
    SymbolId end = s->g->end;
    pending = join(s, pending_at(s, pending), Core_rest(s->g, core));
    return Grammar_accepts(s->g, Core_production(s->g, core))
               ? join(s, pending_at(s, pending), (Symbols){&end, 1, 0})
               : pending;
}

static bool is_hopeless(const Search *s, const Pair *pair) {
    const Sets *sets = s->in->first->la->sets;
    const Lookahead *lookahead = &s->yields->lookahead;
    PendingFacts facts[2] = {s->pending_facts.at[pair->pending[0]],
                             s->pending_facts.at[pair->pending[1]]};
    for (int side = 0; side < 2; side++) {
        if (facts[side].length == NONE || pending_at(s, pair->pending[side]).count > MAX_PENDING)
            return true;
        if (facts[side].length > 0 && pair->matched < lookahead->length &&
            !Sets_has(sets, facts[side].first, lookahead->at[pair->matched]))
            return true;
    }
    return pair->states == EMPTY_SET || (facts[0].length > 0 && facts[1].length > 0 &&
                                         !Sets_meet(sets, facts[0].first, facts[1].first));
}

/* The least that is still to pay: for the symbols before the dots, and those pending. */
static uint64_t price_to_come(const Search *s, const Pair *pair) {
    uint64_t left = 0;
    uint64_t right = 0;
    uint64_t symbols = 0;
    for (int side = 0; side < 2; side++) {
        Symbols before = Grammar_rhs(s->g, Core_production(s->g, pair->core[side]));
        before.count = Core_dot(s->g, pair->core[side]);
        uint64_t length = shortest_length(s, before);
        left = MAX(left, length);
        right = MAX(right, s->pending_facts.at[pair->pending[side]].length);
        symbols += pending_at(s, pair->pending[side]).count;
    }
    return (left + right) * TERMINAL_PRICE + symbols;
}

static void offer(Search *s, Pair pair, Transition transition) {
    Budget_spend(Arena_budget(s->arena), 2);
    if (is_hopeless(s, &pair) || !Pool_add(&s->pairs, &pair, sizeof pair))
        return;
    transition.price +=
        1 + (transition.previous == NONE ? 0 : s->transitions.at[transition.previous].price);
    PUSH(s->arena, s->transitions, transition);
    Heap_push(s->arena, &s->heap, transition.price + price_to_come(s, &pair),
              s->transitions.count - 1);
}

static SetId set_of(Search *s, Indices states) {
    SetDraft draft = Sets_draft(s->state_sets);
    FOR_EACH (const StateId, state, states)
        SetDraft_add(draft, *state);
    return SetDraft_finish(draft);
}

static void step_left(Search *s, uint32_t id) {
    Pair pair = pair_at(s, id);
    SetDraft draft = Sets_draft(s->state_sets);
    FOR_EACH_MEMBER (state, s->state_sets, pair.states)
        FOR_EACH (const StateId, before, Groups_at(s->in->search->predecessors, state))
            SetDraft_add(draft, *before);
    pair.states = SetDraft_finish(draft);
    pair.core[0]--;
    pair.core[1]--;
    SymbolId symbol = Core_next(s->g, pair.core[0]);
    uint32_t length = shortest_length(s, (Symbols){&symbol, 1, 0});
    if (length != NONE)
        offer(s, pair, (Transition){STEP_LEFT, 0, NONE, id, length * TERMINAL_PRICE});
}

static void take_parents(Search *s, uint32_t id, TransitionKind kind, uint32_t side) {
    const Pair from = pair_at(s, id);
    FOR_EACH (const CoreId, parent, Grammar_uses(s->g, Core_lhs(s->g, from.core[side]))) {
        if (s->holders[*parent] == NONE)
            s->holders[*parent] = set_of(s, Groups_at(*s->in->holders, *parent));
        if (!Sets_meet(s->state_sets, from.states, s->holders[*parent]))
            continue;
        Pair pair = from;
        pair.states = Sets_intersection(s->state_sets, from.states, s->holders[*parent]);
        for (uint32_t tree = 0; tree < 2; tree++) {
            if (tree == side || kind == TAKE_PARENT_TOGETHER) {
                pair.core[tree] = *parent;
                pair.pending[tree] = append_rest(s, from.pending[tree], *parent + 1);
            }
        }
        offer(s, pair, (Transition){kind, side, NONE, id, 0});
    }
}

/* The tree on this side has nothing pending, so it must grow. */
static void grow(Search *s, uint32_t id, uint32_t side) {
    Pair pair = pair_at(s, id);
    if (Core_dot(s->g, pair.core[side]) == 0)
        take_parents(s, id, s->in->top_down ? TAKE_PARENT_TOGETHER : TAKE_PARENT, side);
    else if (Core_dot(s->g, pair.core[1 - side]) == 0)
        take_parents(s, id, TAKE_PARENT, 1 - side);
    else
        step_left(s, id);
}

static void expand(Search *s, uint32_t id, uint32_t side, uint32_t price) {
    Pair pair = pair_at(s, id);
    Symbols pending = pending_at(s, pair.pending[side]);
    FOR_EACH (const ProductionId, p, Grammar_alternatives(s->g, pending.at[0])) {
        pair.pending[side] = join(s, Grammar_rhs(s->g, *p), without_first(pending));
        offer(s, pair, (Transition){EXPAND_PENDING, side, *p, id, price});
    }
}

static void erase(Search *s, uint32_t id, uint32_t side) {
    Pair pair = pair_at(s, id);
    Symbols pending = pending_at(s, pair.pending[side]);
    if (pending.count == 0 || Yields_least(s->yields, pending.at[0]) >= COST_OF_TERMINAL)
        return;
    pair.pending[side] = join(s, without_first(pending), (Symbols){0});
    offer(s, pair, (Transition){ERASE_PENDING, side, NONE, id, 0});
}

static void match(Search *s, uint32_t id, SymbolId symbol) {
    Pair pair = pair_at(s, id);
    for (int side = 0; side < 2; side++)
        pair.pending[side] =
            join(s, without_first(pending_at(s, pair.pending[side])), (Symbols){0});
    for (uint32_t from = pair.matched; pair.matched <= s->yields->lookahead.length;
         pair.matched++) {
        Cost cost = Yields_cost(s->yields, symbol, from, pair.matched);
        if (cost / COST_OF_TERMINAL <= UINT16_MAX)
            offer(s, pair,
                  (Transition){MATCH_PENDING, 0, NONE, id,
                               (uint32_t)(cost / COST_OF_TERMINAL) * TERMINAL_PRICE});
    }
}

static void offer_successors(Search *s, uint32_t id) {
    Pair pair = pair_at(s, id);
    Symbols pending[2] = {pending_at(s, pair.pending[0]), pending_at(s, pair.pending[1])};
    erase(s, id, 0);
    erase(s, id, 1);
    if (pending[0].count == 0 || pending[1].count == 0) {
        for (uint32_t side = 0; side < 2; side++)
            if (pending[side].count == 0)
                grow(s, id, side);
        return;
    }
    bool alike = pending[0].at[0] == pending[1].at[0];
    if (alike)
        match(s, id, pending[0].at[0]);
    expand(s, id, 0, alike ? NEEDLESS_EXPANSION_PRICE : 0);
    expand(s, id, 1, alike ? NEEDLESS_EXPANSION_PRICE : 0);
}

static bool have_met(const Search *s, const Pair *pair) {
    if (pending_at(s, pair->pending[0]).count > 0 || pair->pending[0] != pair->pending[1] ||
        pair->matched < s->yields->lookahead.length)
        return false;
    return pair->core[0] == pair->core[1] ||
           (Core_dot(s->g, pair->core[0]) == 0 && Core_dot(s->g, pair->core[1]) == 0 &&
            Core_lhs(s->g, pair->core[0]) == Core_lhs(s->g, pair->core[1]));
}

/* `leaves` are the nodes of the pending symbols, the first one last. */
static void replay_transition(const Search *s, uint32_t id, uint32_t side, Tree *tree,
                              Indices *leaves) {
    Transition transition = s->transitions.at[id];
    Pair pair = pair_at(s, id);
    bool mine = transition.side == side;
    if (transition.kind == START_PAIR || transition.kind == TAKE_PARENT_TOGETHER ||
        (transition.kind == TAKE_PARENT && mine)) {
        NodeId after_dot =
            Tree_grow(tree, pair.core[side]) + (transition.kind == START_PAIR ? 0 : 1);
        Indices_reverse(leaves);
        for (NodeId node = after_dot; node < tree->nodes.count; node++)
            PUSH(s->arena, *leaves, node);
        Indices_reverse(leaves);
    } else if (transition.kind == EXPAND_PENDING && mine) {
        assert(leaves->at);
        NodeId first = Tree_expand(tree, POP(*leaves), transition.production);
        for (NodeId node = tree->nodes.count; node-- > first;)
            PUSH(s->arena, *leaves, node);
    } else if (transition.kind == ERASE_PENDING && mine) {
        leaves->count--;
    } else if (transition.kind == MATCH_PENDING &&
               leaves->count > 0) { /* the end marker has no node */
        NodeId leaf = POP(*leaves);
        Yields_derive(s->yields, tree, (Range){leaf, leaf + 1},
                      pair_at(s, transition.previous).matched, pair.matched);
    }
}

static bool build_trees(Arena *arena, const Search *s, uint32_t goal, Tree trees[2]) {
    Pair pair = pair_at(s, goal);
    ItemPlaces starts = {0};
    FOR_EACH_MEMBER (state, s->state_sets, pair.states)
        PUSH(s->arena, starts, {state, pair.core[0], pair.matched});
    Ancestors ancestors = Ancestors_find(s->arena, s->in->search, starts, false);
    if (ancestors.count == 0)
        return false;
    Indices way = {0};
    for (uint32_t id = goal; id != NONE; id = s->transitions.at[id].previous)
        PUSH(s->arena, way, id);
    for (uint32_t side = 0; side < 2; side++) {
        Indices leaves = {0};
        trees[side] = Tree_make(arena, s->g);
        for (uint32_t i = way.count; i-- > 0;)
            replay_transition(s, way.at[i], side, &trees[side], &leaves);
        Ancestors_build(s->yields, ancestors, &trees[side]);
    }
    return true;
}

static void offer_starts(Search *s) {
    PendingId nothing = join(s, (Symbols){0}, (Symbols){0});
    SetId states = set_of(s, s->in->states);
    FOR_EACH (const CoreId, one, s->in->cores[0]) {
        FOR_EACH (const CoreId, other, s->in->cores[1]) {
            Pair pair = {states,
                         {*one, *other},
                         {append_rest(s, nothing, *one), append_rest(s, nothing, *other)},
                         0};
            offer(s, pair, (Transition){START_PAIR, 0, NONE, NONE, 0});
        }
    }
}

Ambiguity Ambiguity_find(Arena *arena, const AmbiguitySearch *search) {
    Arena *scratch = Arena_new(arena);
    const Yields *yields = search->search->yields;
    Search s = {.arena = scratch,
                .in = search,
                .g = yields->g,
                .yields = yields,
                .state_sets = Sets_new(scratch),
                .holders = Arena_nones(scratch, yields->g->after_dot.count),
                .pendings = Pool_make(scratch),
                .pairs = Pool_make(scratch)};
    Ambiguity ambiguity = {0};
    offer_starts(&s);
    while (s.heap.count > 0 && s.transitions.count < search->most_pairs && !ambiguity.found) {
        uint32_t id = Heap_pop(&s.heap).value;
        Pair pair = pair_at(&s, id);
        if (have_met(&s, &pair))
            ambiguity.found = build_trees(arena, &s, id, ambiguity.trees);
        else
            offer_successors(&s, id);
    }
    Arena_free(scratch);
    return ambiguity;
}

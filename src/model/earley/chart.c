#include "model/earley/chart.h"

const StepKind STEP_EARLEY_START = {"start"};
const StepKind STEP_PREDICT = {"predict"};
const StepKind STEP_SCAN = {"scan"};
const StepKind STEP_COMPLETE = {"complete"};

/* The items of one set that have this symbol after the dot. */
typedef struct {
    SymbolId symbol;
    EarleyItemId first;
    EarleyItemId last;
} Waiting;

/* What the newest set knows of a symbol. It counts only if `set` is that set's number plus 1. */
typedef struct {
    uint32_t set;
    uint32_t waiting;      /* its place in `waiting`, or NONE */
    EarleyItemId vanishes; /* a complete item by which it derives nothing here, or NONE */
} SymbolNote;

/* Finds the node of the newest set for a core or a symbol, and an origin. */
typedef struct {
    uint32_t set; /* as in a SymbolNote */
    uint32_t key; /* a core, or the number of cores plus a symbol */
    uint32_t origin;
    ForestNodeId node;
} Bucket;

typedef struct {
    Arena *arena;
    Arena *scratch;
    const Grammar *g;
    History *history;
    const bool *is_usable;
    Range replacing; /* a production must end from its first set on, and begin before its end */
    Chart *chart;
    uint32_t set;
    VEC(Waiting) waiting;
    Indices waiting_starts; /* by set */
    SymbolNote *notes;
    Bucket *buckets;
    uint32_t bucket_count;
    uint32_t filled;
} Earley;

static Bucket *find_bucket(const Earley *e, uint32_t key, uint32_t origin) {
    uint32_t at = (key * 0x9E3779B1U + origin * 0x85EBCA77U) >> 7;
    for (;; at++) {
        Bucket *bucket = &e->buckets[at & (e->bucket_count - 1)];
        if (bucket->set != e->set + 1 || (bucket->key == key && bucket->origin == origin))
            return bucket;
    }
}

static void grow_buckets(Earley *e) {
    const Bucket *old = e->buckets;
    uint32_t count = e->bucket_count;
    e->bucket_count = MAX(2 * count, 64);
    e->buckets = NEW_ARRAY(e->scratch, Bucket, e->bucket_count);
    for (uint32_t i = 0; i < count; i++)
        if (old[i].set == e->set + 1)
            *find_bucket(e, old[i].key, old[i].origin) = old[i];
}

/* Gives the node that ends at the newest set, and tells whether it is new. */
static bool find_node(Earley *e, uint32_t key, uint32_t origin, ForestNodeId *node) {
    if (2 * e->filled >= e->bucket_count)
        grow_buckets(e);
    Bucket *bucket = find_bucket(e, key, origin);
    bool is_new = bucket->set != e->set + 1;
    if (is_new) {
        uint32_t cores = e->g->after_dot.count;
        *bucket = (Bucket){e->set + 1, key, origin,
                           Forest_add_node(&e->chart->forest, key < cores ? NONE : key - cores)};
        e->filled++;
    }
    *node = bucket->node;
    return is_new;
}

static bool find_symbol_node(Earley *e, SymbolId symbol, uint32_t origin, ForestNodeId *node) {
    return find_node(e, e->g->after_dot.count + symbol, origin, node);
}

static SymbolNote *note_of(const Earley *e, SymbolId symbol) {
    SymbolNote *note = &e->notes[symbol];
    if (note->set != e->set + 1)
        *note = (SymbolNote){e->set + 1, NONE, NONE};
    return note;
}

static void add_item(Earley *e, EarleyItem item, const StepKind *kind, uint32_t cause) {
    History_record(e->history, kind, e->chart->items.count, cause);
    PUSH(e->arena, e->chart->items, item);
}

/* Moves the dot of the item over the symbol of this node. */
static void advance(Earley *e, EarleyItemId id, ForestNodeId symbol, const StepKind *kind,
                    uint32_t cause) {
    EarleyItem item = e->chart->items.at[id];
    ForestNodeId node = NONE;
    if (find_node(e, item.core + 1, item.origin, &node))
        add_item(e, (EarleyItem){item.core + 1, item.origin, node, id, NONE}, kind, cause);
    Forest_add_family(&e->chart->forest, node, NONE, item.node, symbol);
    Budget_spend(Arena_budget(e->arena), 2);
}

static void advance_all(Earley *e, uint32_t set, ForestNodeId node, const StepKind *kind,
                        uint32_t cause) {
    SymbolId symbol = e->chart->forest.nodes.at[node].symbol;
    uint32_t end = set == e->set ? e->waiting.count : e->waiting_starts.at[set + 1];
    uint32_t at = e->waiting_starts.at[set];
    while (at < end && e->waiting.at[at].symbol != symbol)
        at++;
    Budget_spend(Arena_budget(e->arena), (at - e->waiting_starts.at[set]) / 16);
    for (EarleyItemId id = at < end ? e->waiting.at[at].first : NONE; id != NONE;
         id = e->chart->items.at[id].next_waiting)
        advance(e, id, node, kind, cause);
}

/* [B -> z ., i] moves the dot over B in each item of set i that waits for a B. */
static void complete(Earley *e, EarleyItemId id) {
    EarleyItem item = e->chart->items.at[id];
    SymbolId lhs = Core_lhs(e->g, item.core);
    if (e->set < e->replacing.first || item.origin >= e->replacing.end)
        return;
    ForestNodeId node = NONE;
    bool is_new = find_symbol_node(e, lhs, item.origin, &node);
    Forest_add_family(&e->chart->forest, node, Core_production(e->g, item.core), item.node, NONE);
    if (is_new && item.origin == e->set)
        note_of(e, lhs)->vanishes = id;
    if (is_new)
        advance_all(e, item.origin, node, &STEP_COMPLETE, id);
}

/* [A -> x . B y, i] adds [B -> . z, j] for each production of B. */
static void predict(Earley *e, EarleyItemId id, SymbolId symbol) {
    Indices alternatives = Grammar_alternatives(e->g, symbol);
    FOR_EACH (const ProductionId, p, alternatives)
        if (!e->is_usable || e->is_usable[*p])
            add_item(e, (EarleyItem){e->g->productions.at[*p].first, e->set, NONE, id, NONE},
                     &STEP_PREDICT, 0);
    Budget_spend(Arena_budget(e->arena), 1 + alternatives.count);
}

static ForestNodeId add_leaf(Earley *e, SymbolId symbol, uint32_t origin) {
    ForestNodeId node = NONE;
    if (find_symbol_node(e, symbol, origin, &node))
        Forest_add_family(&e->chart->forest, node, NONE, NONE, NONE);
    return node;
}

static void wait_for(Earley *e, EarleyItemId id, SymbolId symbol) {
    SymbolNote *note = note_of(e, symbol);
    if (note->waiting == NONE) {
        note->waiting = e->waiting.count;
        PUSH(e->scratch, e->waiting, {symbol, id, id});
        predict(e, id, symbol);
    } else {
        e->chart->items.at[e->waiting.at[note->waiting].last].next_waiting = id;
        e->waiting.at[note->waiting].last = id;
    }
    /* An empty production may have been completed before this item came to wait for it. */
    ForestNodeId node = NONE;
    if (note->vanishes != NONE && !find_symbol_node(e, symbol, e->set, &node))
        advance(e, id, node, &STEP_COMPLETE, note->vanishes);
    if (symbol == e->g->end && e->set == e->chart->input.count)
        advance(e, id, add_leaf(e, symbol, e->set), &STEP_SCAN, 0);
}

static void close_set(Earley *e) {
    Chart *chart = e->chart;
    PUSH(e->scratch, e->waiting_starts, e->waiting.count);
    for (EarleyItemId id = LAST(chart->set_starts); id < chart->items.count; id++) {
        SymbolId next = Core_next(e->g, chart->items.at[id].core);
        if (next == NONE)
            complete(e, id);
        else
            wait_for(e, id, next);
    }
    PUSH(e->arena, chart->set_starts, chart->items.count);
    History_end_group(e->history);
}

/* Begins the next set with the items that wait for the next symbol. Gives false if none does. */
static bool scan(Earley *e) {
    SymbolId symbol = e->chart->input.at[e->set];
    uint32_t waiting = note_of(e, symbol)->waiting;
    if (waiting == NONE)
        return false;
    e->set++;
    e->filled = 0;
    ForestNodeId leaf = add_leaf(e, symbol, e->set - 1);
    for (EarleyItemId id = e->waiting.at[waiting].first; id != NONE;
         id = e->chart->items.at[id].next_waiting)
        advance(e, id, leaf, &STEP_SCAN, 0);
    return true;
}

static const Chart *build(History *history, const Grammar *g, Symbols input, const bool *is_usable,
                          Range replacing) {
    Arena *arena = history->arena;
    Chart *chart = NEW(arena, Chart);
    *chart = (Chart){
        .input = input, .first_step = History_count(history), .forest = Forest_make(arena, g)};
    Earley e = {.arena = arena,
                .scratch = Arena_new(arena),
                .g = g,
                .history = history,
                .is_usable = is_usable,
                .replacing = replacing,
                .chart = chart};
    e.notes = NEW_ARRAY(e.scratch, SymbolNote, g->symbols.count);
    PUSH(arena, chart->set_starts, 0);
    add_item(&e, (EarleyItem){0, 0, NONE, NONE, NONE}, &STEP_EARLEY_START, 0);
    do
        close_set(&e);
    while (e.set < input.count && scan(&e));
    ForestNodeId root = NONE;
    if (e.set == input.count && !find_symbol_node(&e, g->start, 0, &root))
        chart->forest.root = root;
    Arena_free(e.scratch);
    return chart;
}

const Chart *Chart_build(History *history, const Grammar *g, Symbols input, const bool *is_usable) {
    return build(history, g, input, is_usable, (Range){0, NONE});
}

/* A leftmost derivation has replaced nothing behind the first nonterminal that it leaves, and a
 * rightmost one nothing before the last. */
bool Chart_derives(Arena *arena, const Grammar *g, Symbols form, Side side) {
    Range replacing = {0, NONE};
    for (uint32_t i = 0; i < form.count; i++) {
        if (Grammar_is_nonterminal(g, form.at[i]) && side == LEFTMOST)
            replacing.end = MIN(replacing.end, i + 1);
        if (Grammar_is_nonterminal(g, form.at[i]) && side == RIGHTMOST)
            replacing.first = i + 1;
    }
    History scratch = {.arena = Arena_new(arena)};
    bool derives = build(&scratch, g, form, NULL, replacing)->forest.root != NONE;
    Arena_free(scratch.arena);
    return derives;
}

Symbols Chart_expected(Arena *arena, const Chart *chart, bool with_nonterminals) {
    const Grammar *g = chart->forest.g;
    bool *is_expected = NEW_ARRAY(arena, bool, g->symbols.count);
    FOR_RANGE (id, Chart_set(chart, Chart_set_count(chart) - 1)) {
        CoreId core = chart->items.at[id].core;
        if (Core_next(g, core) != NONE)
            is_expected[Core_next(g, core)] = true;
        else if (Core_production(g, core) == 0)
            is_expected[g->end] = true;
    }
    Symbols expected = {0};
    for (SymbolId symbol = 0; symbol < (with_nonterminals ? g->goal : g->end + 1); symbol++)
        if (is_expected[symbol])
            PUSH(arena, expected, symbol);
    return expected;
}

/* goto(I, X) moves the dot over X in each item of I that has it before X. These items are the
 * kernel of the next state, and two states with one kernel are the same state. */
#include "model/lr/collection.h"

#include <stdlib.h>
#include <string.h>

#include "model/lr/closure.h"

const StepKind STEP_START_STATE = {"start state"};
const StepKind STEP_GOTO_NEW = {"goto new"};
const StepKind STEP_GOTO_KNOWN = {"goto known"};

typedef struct {
    CoreId core;
    SetId lookaheads;
} KernelItem;

typedef VEC(KernelItem) Kernel;

typedef struct {
    Arena *scratch;
    History *history;
    Automaton *a;
    Closure closure;
    Pool kernels;      /* sorted; a kernel's number is its state's */
    Kernel *kernel_on; /* by symbol, for the state at hand */
    Symbols symbols;   /* that stand after a dot in that state */
    Kernel sorted;
    StateId *lone_core; /* by core: the last state found with just this kernel item */
} Builder;

static int compare_cores(const void *left, const void *right) {
    CoreId a = ((const KernelItem *)left)->core;
    CoreId b = ((const KernelItem *)right)->core;
    return (a > b) - (a < b);
}

static bool is_sorted(Kernel kernel) {
    for (uint32_t i = 1; i < kernel.count; i++)
        if (kernel.at[i - 1].core > kernel.at[i].core)
            return false;
    return true;
}

/* Two kernels are the same set whatever their order, so they are compared sorted. */
static const KernelItem *in_order(Builder *b, Kernel kernel) {
    if (is_sorted(kernel))
        return kernel.at;
    VEC_RESERVE(b->scratch, b->sorted, kernel.count);
    memcpy(b->sorted.at, kernel.at, kernel.count * sizeof(KernelItem));
    qsort(b->sorted.at, kernel.count, sizeof(KernelItem), compare_cores);
    return b->sorted.at;
}

/* The state with this kernel; for a new kernel, the number that its state will get. */
static StateId find_state(Builder *b, Kernel kernel) {
    size_t size = kernel.count * sizeof(KernelItem);
    if (kernel.count > 1)
        return Pool_intern(&b->kernels, in_order(b, kernel), size);
    /* In real grammars most edges are keywords that lead to the same few states. */
    StateId *last = &b->lone_core[kernel.at[0].core];
    assert(*last == NONE || b->kernels.entries.at);
    if (*last == NONE || memcmp(b->kernels.entries.at[*last].bytes, kernel.at, size) != 0)
        *last = Pool_intern(&b->kernels, kernel.at, size);
    return *last;
}

/* Makes a state of the kernel, and closes it. */
static void add_state(Builder *b, Kernel kernel, StateId parent, SymbolId symbol, StepId born) {
    Automaton *a = b->a;
    Arena *arena = b->history->arena;
    if (a->states.count >= Arena_budget(arena)->max_states)
        Budget_stop(Arena_budget(arena), STOP_STATE_LIMIT);
    Range items = {a->items.count, a->items.count + kernel.count};
    PUSH(arena, a->states, {items, items.end, {0, 0}, parent, symbol, born});
    FOR_EACH (const KernelItem, item, kernel) {
        SlotId slot = b->closure.first ? Automaton_new_slot(a, a->items.count) : NONE;
        if (slot != NONE)
            GrowingSets_add(&a->lookaheads, slot, item->lookaheads, born);
        PUSH(arena, a->items, {item->core, slot, born});
    }
    Closure_close(&b->closure);
}

/* Sorts the state's items by the symbol after the dot, and moves the dot over it. */
static void gather_kernels(Builder *b, StateId state) {
    const Automaton *a = b->a;
    b->symbols.count = 0;
    FOR_RANGE (item, a->states.at[state].items) {
        SymbolId symbol = Item_next(a, item);
        if (symbol == NONE)
            continue;
        if (b->kernel_on[symbol].count == 0)
            PUSH(b->scratch, b->symbols, symbol);
        PUSH(b->scratch, b->kernel_on[symbol],
             {a->items.at[item].core + 1, Item_lookaheads(a, item)});
    }
}

static void take_goto(Builder *b, StateId state, SymbolId symbol) {
    Automaton *a = b->a;
    StateId target = find_state(b, b->kernel_on[symbol]);
    bool is_new = target == a->states.count;
    StepId step = History_record(b->history, is_new ? &STEP_GOTO_NEW : &STEP_GOTO_KNOWN,
                                 a->edges.count, state);
    PUSH(b->history->arena, a->edges, {symbol, target, step});
    if (is_new)
        add_state(b, b->kernel_on[symbol], state, symbol, step);
    b->kernel_on[symbol].count = 0;
}

static void take_gotos(Builder *b, StateId state) {
    EdgeId first = b->a->edges.count;
    gather_kernels(b, state);
    FOR_EACH (const SymbolId, symbol, b->symbols)
        take_goto(b, state, *symbol);
    b->a->states.at[state].edges = (Range){first, b->a->edges.count};
    Budget_spend(Arena_budget(b->scratch), 1 + b->symbols.count);
}

static void add_start_state(Builder *b, const First *first) {
    const Grammar *g = b->a->g;
    Kernel kernel = {0};
    FOR_EACH (const ProductionId, p, Grammar_start_productions(g))
        PUSH(b->scratch, kernel,
             {g->productions.at[*p].first, first ? First_of_symbol(first, g->end) : EMPTY_SET});
    assert(kernel.at);
    find_state(b, kernel);
    add_state(b, kernel, NONE, NONE, History_record(b->history, &STEP_START_STATE, 0, 0));
}

Automaton *Collection_build(History *history, const Grammar *g, Sets *sets, const First *first,
                            uint32_t most_states) {
    Arena *scratch = Arena_new(history->arena);
    Automaton *a = Automaton_new(history->arena, g, sets);
    Builder b = {.scratch = scratch,
                 .history = history,
                 .a = a,
                 .closure = Closure_make(scratch, history, a, first),
                 .kernels = Pool_make(scratch),
                 .kernel_on = NEW_ARRAY(scratch, Kernel, g->symbols.count),
                 .lone_core = Arena_nones(scratch, g->after_dot.count)};
    History_open(history);
    add_start_state(&b, first);
    for (StateId state = 0; state < a->states.count && a->states.count <= most_states; state++)
        take_gotos(&b, state);
    History_close(history);
    Arena_free(scratch);
    return a->states.count <= most_states ? a : NULL;
}

#include "model/ll/contexts.h"

/* The start symbol is followed by the end marker. The fact is that context. */
const StepKind STEP_START_CONTEXT = {"start context"};
const StepKind STEP_CONTEXT_NEW = {"context new"};
const StepKind STEP_CONTEXT_KNOWN = {"context known"};

typedef struct {
    SymbolId symbol;
    SetId follow;
} ContextKey;

static void add_context(Contexts *contexts, ContextKey key, LinkId origin, StepId born) {
    Arena *arena = contexts->numbers.arena;
    if (contexts->list.count >= Arena_budget(arena)->max_states)
        Budget_stop(Arena_budget(arena), STOP_STATE_LIMIT);
    Pool_intern(&contexts->numbers, &key, sizeof key);
    PUSH(arena, contexts->list,
         {key.symbol, key.follow, ++contexts->counts[key.symbol], origin, born});
}

/* In A -> x B y, where L follows A, it is FIRST(y L) that follows B. */
static ContextKey key_below(const Contexts *contexts, ContextId from, CoreId core) {
    const First *first = contexts->first;
    return (ContextKey){Core_next(first->g, core),
                        First_then(first, core + 1, contexts->list.at[from].follow)};
}

ContextId Contexts_below(const Contexts *contexts, ContextId from, CoreId core) {
    ContextKey key = key_below(contexts, from, core);
    return Pool_find(&contexts->numbers, &key, sizeof key);
}

Contexts *Contexts_begin(History *history, const First *first) {
    const Grammar *g = first->g;
    Contexts *contexts = NEW(history->arena, Contexts);
    *contexts = (Contexts){.first = first,
                           .numbers = Pool_make(history->arena),
                           .counts = NEW_ARRAY(history->arena, uint32_t, g->symbols.count)};
    History_open(history);
    add_context(contexts, (ContextKey){g->start, First_of_symbol(first, g->end)}, NONE,
                History_record(history, &STEP_START_CONTEXT, 0, 0));
    return contexts;
}

static void add_link(Contexts *contexts, History *history, ContextId from, CoreId core) {
    ContextKey key = key_below(contexts, from, core);
    if (key.follow == EMPTY_SET)
        return;
    ContextId known = Pool_find(&contexts->numbers, &key, sizeof key);
    LinkId link = contexts->links.count;
    StepId step =
        History_record(history, known == NONE ? &STEP_CONTEXT_NEW : &STEP_CONTEXT_KNOWN, link, 0);
    PUSH(history->arena, contexts->links,
         {from, core, known == NONE ? contexts->list.count : known, step});
    if (known == NONE)
        add_context(contexts, key, link, step);
}

void Contexts_expand(Contexts *contexts, History *history, ContextId from) {
    const Grammar *g = contexts->first->g;
    Indices alternatives = Grammar_alternatives(g, contexts->list.at[from].symbol);
    FOR_EACH (const ProductionId, p, alternatives) {
        for (CoreId core = g->productions.at[*p].first; Core_next(g, core) != NONE; core++) {
            Budget_spend(Arena_budget(history->arena), 1);
            if (Grammar_is_nonterminal(g, Core_next(g, core)))
                add_link(contexts, history, from, core);
        }
    }
    History_end_group(history);
}

const Contexts *Contexts_compute(History *history, const First *first) {
    Contexts *contexts = Contexts_begin(history, first);
    for (ContextId from = 0; from < contexts->list.count; from++)
        Contexts_expand(contexts, history, from);
    History_close(history);
    return contexts;
}

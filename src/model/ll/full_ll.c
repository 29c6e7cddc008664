#include "model/ll/full_ll.h"

#include "model/sets/first.h"

enum { ROWS_WORTH_COUNTING = 300 };

typedef struct {
    SymbolId symbol;
    SetId follow;
} Context;

static bool find_clash(const First *first, Context at, FullLl *verdict) {
    const Grammar *g = first->g;
    Sets *sets = first->la->sets;
    Indices alternatives = Grammar_alternatives(g, at.symbol);
    SetId taken = EMPTY_SET;
    FOR_EACH (const ProductionId, p, alternatives) {
        SetId predicts = First_then(first, g->productions.at[*p].first, at.follow);
        LookaheadId shared = Sets_next(sets, Sets_intersection(sets, predicts, taken), 0);
        if (shared != NONE) {
            const ProductionId *rival = alternatives.at;
            while (!Sets_has(sets, First_then(first, g->productions.at[*rival].first, at.follow),
                             shared))
                rival++;
            verdict->symbol = at.symbol;
            verdict->lookahead = *Lookaheads_at(first->la, shared);
            verdict->productions[0] = *rival;
            verdict->productions[1] = *p;
            return true;
        }
        taken = Sets_union(sets, taken, predicts);
    }
    return false;
}

static void add_contexts_below(Pool *contexts, const First *first, Context at) {
    const Grammar *g = first->g;
    FOR_EACH (const ProductionId, p, Grammar_alternatives(g, at.symbol)) {
        for (CoreId core = g->productions.at[*p].first; Core_next(g, core) != NONE; core++) {
            Budget_spend(Arena_budget(contexts->arena), 1);
            if (Grammar_is_terminal(g, Core_next(g, core)))
                continue;
            Context below = {Core_next(g, core), First_then(first, core + 1, at.follow)};
            if (below.follow != EMPTY_SET)
                Pool_intern(contexts, &below, sizeof below);
        }
    }
}

FullLl FullLl_decide(Arena *arena, const Grammar *g, uint32_t k) {
    History history = {.arena = arena};
    const First *first = First_compute(&history, g, Lookaheads_new(arena, g, k));
    Pool contexts = Pool_make(arena);
    Pool_intern(&contexts, &(Context){g->start, First_of_symbol(first, g->end)}, sizeof(Context));
    FullLl verdict = {.is_in_class = true};
    for (uint32_t i = 0; i < contexts.entries.count && !verdict.has_more; i++) {
        Context at = *(const Context *)contexts.entries.at[i].bytes;
        verdict.is_in_class = verdict.is_in_class && !find_clash(first, at, &verdict);
        add_contexts_below(&contexts, first, at);
        verdict.has_more = !verdict.is_in_class && contexts.entries.count > ROWS_WORTH_COUNTING;
        if (contexts.entries.count > Arena_budget(arena)->max_states)
            Budget_stop(Arena_budget(arena), STOP_STATE_LIMIT);
    }
    verdict.contexts = contexts.entries.count;
    return verdict;
}

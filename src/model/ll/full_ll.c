#include "model/ll/full_ll.h"

#include "model/ll/contexts.h"

enum { ROWS_WORTH_COUNTING = 300 };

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

FullLl FullLl_decide(Arena *arena, const Grammar *g, uint32_t k) {
    History history = {.arena = arena};
    const First *first = First_compute(&history, g, Lookaheads_new(arena, g, k));
    Contexts *contexts = Contexts_begin(&history, first);
    FullLl verdict = {.is_in_class = true};
    for (ContextId at = 0; at < contexts->list.count && !verdict.has_more; at++) {
        verdict.is_in_class =
            verdict.is_in_class && !find_clash(first, contexts->list.at[at], &verdict);
        Contexts_expand(contexts, &history, at);
        verdict.has_more = !verdict.is_in_class && contexts->list.count > ROWS_WORTH_COUNTING;
    }
    verdict.contexts = contexts->list.count;
    return verdict;
}

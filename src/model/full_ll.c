/* Full LL(k). Where the strong table uses one FOLLOW set for a nonterminal, this takes each place
 * where it stands with its own local follow set: what can come after it just there. */
#include "model/classify.h"

enum { ROWS_WORTH_COUNTING = 300 };

typedef struct {
    SymbolId symbol;
    SetId follow;
} Situation;

static bool find_clash(const First *first, Situation at, ClassVerdict *verdict) {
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
            verdict->row = at.symbol;
            verdict->lookahead = *Lookaheads_at(first->la, shared);
            verdict->actions[0] = (Action){ACTION_PREDICT, *rival};
            verdict->actions[1] = (Action){ACTION_PREDICT, *p};
            return true;
        }
        taken = Sets_union(sets, taken, predicts);
    }
    return false;
}

static void add_situations_below(Pool *situations, const First *first, Situation at) {
    const Grammar *g = first->g;
    FOR_EACH (const ProductionId, p, Grammar_alternatives(g, at.symbol)) {
        for (CoreId core = g->productions.at[*p].first; Core_next(g, core) != NONE; core++) {
            Budget_spend(Arena_budget(situations->arena), 1);
            if (Grammar_is_terminal(g, Core_next(g, core)))
                continue;
            Situation below = {Core_next(g, core), First_then(first, core + 1, at.follow)};
            if (below.follow != EMPTY_SET)
                Pool_intern(situations, &below, sizeof below);
        }
    }
}

/* The first clash decides. After it, the rows are only counted, and not for long. */
void Classify_full_ll(Arena *arena, const Grammar *g, ClassVerdict *verdict) {
    History history = {.arena = arena};
    const First *first = First_compute(&history, g, Lookaheads_new(arena, g, verdict->method.k));
    Pool situations = Pool_make(arena);
    Pool_intern(&situations, &(Situation){g->start, First_of_symbol(first, g->end)},
                sizeof(Situation));
    verdict->answer = ANSWER_YES;
    for (uint32_t i = 0; i < situations.entries.count && !verdict->is_larger; i++) {
        Situation at = *(const Situation *)situations.entries.at[i].bytes;
        if (verdict->answer == ANSWER_YES && find_clash(first, at, verdict))
            verdict->answer = ANSWER_NO;
        add_situations_below(&situations, first, at);
        verdict->is_larger =
            verdict->answer == ANSWER_NO && situations.entries.count > ROWS_WORTH_COUNTING;
        if (situations.entries.count > Arena_budget(arena)->max_states)
            Budget_stop(Arena_budget(arena), STOP_STATE_LIMIT);
    }
    verdict->size = situations.entries.count;
}

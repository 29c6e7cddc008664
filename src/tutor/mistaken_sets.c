#include "tutor/mistaken_sets.h"

typedef struct {
    const Construction *c;
    Misconception rule;
    SetId *sets;   /* by symbol */
    SymbolId only; /* the one set that may grow, or NONE for all */
    bool grew;
} Working;

static void gain(Working *w, SymbolId symbol, SetId members) {
    SetId after = Sets_union(w->c->la->sets, w->sets[symbol], members);
    if (after != w->sets[symbol] && (w->only == NONE || w->only == symbol)) {
        w->sets[symbol] = after;
        w->grew = true;
    }
}

/* `firsts` is by symbol, or NULL for the right sets. */
static SetId first_of(const Working *w, Symbols symbols, const SetId *firsts) {
    Lookaheads *la = w->c->la;
    SetId set = la->only_empty;
    FOR_EACH (const SymbolId, symbol, symbols) {
        SetId next = firsts ? firsts[*symbol] : First_of_symbol(w->c->first, *symbol);
        if (w->rule == MISCONCEPTION_NULLABLE_OPAQUE)
            next = Sets_minus(la->sets, next, la->only_empty);
        set = Lookaheads_concat(la, set, next);
    }
    return set;
}

static void follow_production(Working *w, ProductionId p) {
    const Grammar *g = w->c->g;
    Lookaheads *la = w->c->la;
    SymbolId lhs = Grammar_lhs(g, p);
    for (CoreId core = g->productions.at[p].first; Core_next(g, core) != NONE; core++) {
        SymbolId symbol = Core_next(g, core);
        if (Grammar_is_terminal(g, symbol))
            continue;
        SetId rest = first_of(w, Core_rest(g, core + 1), NULL);
        bool can_end = Sets_has(la->sets, rest, la->empty);
        if (w->rule == MISCONCEPTION_FOLLOW_BACKWARDS && can_end)
            gain(w, lhs, w->sets[symbol]);
        if (w->rule == MISCONCEPTION_FOLLOW_BACKWARDS || w->rule == MISCONCEPTION_FOLLOW_NOT_PASSED)
            rest = Sets_minus(la->sets, rest, la->only_empty);
        if (w->rule == MISCONCEPTION_EMPTY_IN_FOLLOW && can_end && Core_next(g, core + 1) != NONE)
            gain(w, symbol, la->only_empty);
        gain(w, symbol, Lookaheads_concat(la, rest, w->sets[lhs]));
    }
}

SetId Misconception_set(Arena *arena, const Construction *c, Skill skill, SymbolId symbol,
                        Misconception rule, bool alone) {
    const Grammar *g = c->g;
    const Passes *right = skill == SKILL_FIRST ? &c->first->passes : c->follow;
    Working w = {c, rule, NEW_ARRAY(arena, SetId, g->symbols.count), alone ? symbol : NONE, true};
    for (SymbolId other = 0; other < g->symbols.count; other++)
        if (other != symbol && (alone || Grammar_is_terminal(g, other)))
            w.sets[other] = GrowingSets_final(&right->sets, other);
    if (skill == SKILL_FOLLOW && rule != MISCONCEPTION_END_FORGOTTEN)
        gain(&w, g->start, First_of_symbol(c->first, g->end));
    for (w.grew = true; w.grew;) {
        w.grew = false;
        for (ProductionId p = 1; p < g->productions.count; p++) {
            if (skill == SKILL_FIRST)
                gain(&w, Grammar_lhs(g, p), first_of(&w, Grammar_rhs(g, p), w.sets));
            else
                follow_production(&w, p);
        }
        Budget_spend(Arena_budget(arena), g->after_dot.count);
    }
    return w.sets[symbol];
}

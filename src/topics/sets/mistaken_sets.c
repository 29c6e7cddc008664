#include "topics/sets/mistaken_sets.h"

#include "model/sets/follow.h"

const Misconception EMPTY_IN_FOLLOW = {
    N_("FOLLOW holds what can come next, so the empty string is never in it. Where the rest "
       "can be empty, take FOLLOW of the left side.")};

const Misconception END_FORGOTTEN = {
    N_("You seem to have forgotten the end marker: it follows the start symbol, and is handed "
       "on from there.")};

const Misconception NULLABLE_OPAQUE = {
    N_("You seem to have stopped at a symbol that can be empty. What stands after it counts "
       "too.")};

const Misconception FOLLOW_NOT_PASSED = {
    N_("You seem to have left out FOLLOW of the left side: it goes to the last symbol of a "
       "right side.")};

const Misconception FOLLOW_BACKWARDS = {
    N_("FOLLOW seems to have gone the wrong way. The last symbol of a right side takes in "
       "FOLLOW of the left side, not the other way round.")};

typedef struct {
    const Construction *c;
    const Misconception *rule;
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
        if (w->rule == &NULLABLE_OPAQUE)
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
        if (w->rule == &FOLLOW_BACKWARDS && can_end)
            gain(w, lhs, w->sets[symbol]);
        if (w->rule == &FOLLOW_BACKWARDS || w->rule == &FOLLOW_NOT_PASSED)
            rest = Sets_minus(la->sets, rest, la->only_empty);
        if (w->rule == &EMPTY_IN_FOLLOW && can_end && Core_next(g, core + 1) != NONE)
            gain(w, symbol, la->only_empty);
        gain(w, symbol, Lookaheads_concat(la, rest, w->sets[lhs]));
    }
}

SetId MistakenSets_work_out(const Diagnosis *d, const Passes *right, const Misconception *rule,
                            bool alone) {
    Arena *arena = d->arena;
    const Construction *c = d->c;
    SymbolId symbol = d->question->subject;
    const Grammar *g = c->g;
    bool is_follow = right == c->follow;
    Working w = {c, rule, NEW_ARRAY(arena, SetId, g->symbols.count), alone ? symbol : NONE, true};
    for (SymbolId other = 0; other < g->symbols.count; other++)
        if (other != symbol && (alone || Grammar_is_terminal(g, other)))
            w.sets[other] = GrowingSets_final(&right->sets, other);
    if (is_follow && rule != &END_FORGOTTEN)
        gain(&w, g->start, First_of_symbol(c->first, g->end));
    for (w.grew = true; w.grew;) {
        w.grew = false;
        for (ProductionId p = 1; p < g->productions.count; p++) {
            if (!is_follow)
                gain(&w, Grammar_lhs(g, p), first_of(&w, Grammar_rhs(g, p), w.sets));
            else
                follow_production(&w, p);
        }
        Budget_spend(Arena_budget(arena), g->after_dot.count);
    }
    return w.sets[symbol];
}

void MistakenSets_try_without_end(Diagnosis *d) {
    Parts kept = {0};
    FOR_EACH (const Part, part, d->right)
        if (part->string.length == 0 || part->string.at[part->string.length - 1] != d->c->g->end)
            PUSH(d->arena, kept, *part);
    Diagnosis_try(d, &END_FORGOTTEN, kept);
}

const Passes *MistakenSets_follow(const Diagnosis *d) {
    History *unshown = NEW(d->arena, History);
    unshown->arena = d->arena;
    return d->c->follow ? d->c->follow : Follow_compute(unshown, d->c->first);
}

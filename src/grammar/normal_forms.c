#include "grammar/normal_forms.h"

#include <ctype.h>

#include "base/text.h"
#include "grammar/simplify.h"
#include "grammar/top_down.h"

static bool is_allowed_empty(const Grammar *g, ProductionId p) {
    return Grammar_lhs(g, p) == g->start && Grammar_uses(g, g->start).count == 1;
}

bool NormalForm_is_chomsky(const Grammar *g) {
    for (ProductionId p = 1; p < g->productions.count; p++) {
        Symbols rhs = Grammar_rhs(g, p);
        bool is_pair = rhs.count == 2 && Grammar_is_nonterminal(g, rhs.at[0]) &&
                       Grammar_is_nonterminal(g, rhs.at[1]);
        bool is_terminal = rhs.count == 1 && Grammar_is_terminal(g, rhs.at[0]);
        if (!is_pair && !is_terminal && !(rhs.count == 0 && is_allowed_empty(g, p)))
            return false;
    }
    return true;
}

/* The new nonterminals, each of which is made once. */
typedef struct {
    Rewrite *r;
    SymbolId *wrappers; /* by terminal: the one that derives just it, or NONE */
    Pool tails;         /* the right sides that have been given one */
    Symbols tail_symbols;
    uint32_t nameless; /* wrappers of signs */
    SymbolId last;
} Helpers;

static Helpers helpers_for(Rewrite *r) {
    return (Helpers){.r = r,
                     .wrappers = Arena_nones(r->arena, r->before->end + 1),
                     .tails = Pool_make(r->arena),
                     .last = r->first_symbol};
}

static SymbolId add_helper(Helpers *h, const char *name) {
    h->last = Rewrite_last_symbol(h->r, name, h->last);
    return h->last;
}

static SymbolId wrapper_of(Helpers *h, SymbolId terminal) {
    Arena *arena = h->r->arena;
    if (h->wrappers[terminal] != NONE)
        return h->wrappers[terminal];
    const char *name = h->r->symbols.at[terminal].name;
    bool is_word = true;
    for (const char *at = name; *at; at++)
        is_word = is_word && isalnum((unsigned char)*at) && (unsigned char)*at < 0x80;
    h->wrappers[terminal] = add_helper(h, is_word ? Text_format(arena, "C_%s", name)
                                                  : Text_format(arena, "C%u", ++h->nameless));
    Rewrite_add(h->r, h->wrappers[terminal],
                Rewrite_join(h->r, (Symbols){&terminal, 1, 0}, (Symbols){0}), NONE);
    return h->wrappers[terminal];
}

static void replace(Rewrite *r, VersionId rule, Symbols rhs) {
    Rewrite_remove(r, rule);
    Rewrite_add(r, r->rules.at[rule].lhs, rhs, rule);
}

/* In each right side of several symbols, the terminals from place `from` on give way to
 * nonterminals. */
static void wrap_terminals(Helpers *h, uint32_t from) {
    Rewrite *r = h->r;
    for (VersionId rule = 0, count = r->rules.count; rule < count; rule++) {
        Symbols rhs = Rewrite_join(r, r->rules.at[rule].rhs, (Symbols){0});
        bool has_begun = false;
        for (uint32_t i = from; Rewrite_lives(r, rule) && rhs.count > 1 && i < rhs.count; i++) {
            if (!Grammar_is_terminal(r->before, rhs.at[i]))
                continue;
            if (!has_begun)
                Rewrite_edit(r, EDIT_WRAP, r->rules.at[rule].lhs, NONE, rule);
            has_begun = true;
            rhs.at[i] = wrapper_of(h, rhs.at[i]);
        }
        if (has_begun)
            replace(r, rule, rhs);
    }
}

/* A -> X y becomes A -> X D and D -> y, until no right side has more than two symbols. */
static void split_long_rules(Helpers *h) {
    Rewrite *r = h->r;
    for (VersionId rule = 0; rule < r->rules.count; rule++) {
        Version old = r->rules.at[rule];
        if (!Rewrite_lives(r, rule) || old.rhs.count <= 2)
            continue;
        Symbols tail = Symbols_from(old.rhs, 1);
        uint32_t id = Pool_intern(&h->tails, tail.at, tail.count * sizeof(SymbolId));
        if (id == h->tail_symbols.count)
            PUSH(r->arena, h->tail_symbols, add_helper(h, Text_format(r->arena, "D%u", id + 1)));
        SymbolId helper = h->tail_symbols.at[id];
        Rewrite_edit(r, EDIT_SPLIT, old.lhs, helper, rule);
        replace(r, rule, Rewrite_join(r, (Symbols){old.rhs.at, 1, 0}, (Symbols){&helper, 1, 0}));
        if (r->symbols.at[helper].living == 0)
            Rewrite_add(r, helper, tail, NONE);
    }
}

void Transform_chomsky(Rewrite *r) {
    Helpers helpers = helpers_for(r);
    wrap_terminals(&helpers, 0);
    split_long_rules(&helpers);
}

static SymbolId leading_nonterminal(const Rewrite *r, VersionId rule) {
    Symbols rhs = r->rules.at[rule].rhs;
    return rhs.count > 0 && Grammar_is_nonterminal(r->before, rhs.at[0]) ? rhs.at[0] : NONE;
}

/* Gives a nonterminal that begins a rule of this one and is not done yet, or NONE. */
static SymbolId awaited_by(const Rewrite *r, SymbolId symbol, const bool *is_done) {
    for (VersionId rule = r->symbols.at[symbol].first; rule != NONE; rule = r->rules.at[rule].next)
        if (leading_nonterminal(r, rule) != NONE && !is_done[leading_nonterminal(r, rule)])
            return leading_nonterminal(r, rule);
    return NONE;
}

void Transform_greibach(Rewrite *r) {
    bool *is_done = NEW_ARRAY(r->arena, bool, r->symbols.count);
    Symbols waiting = {0};
    FOR_RANGE (root, r->before->nonterminals) {
        PUSH(r->arena, waiting, root);
        while (waiting.count > 0) {
            SymbolId awaited = awaited_by(r, LAST(waiting), is_done);
            if (awaited != NONE) {
                PUSH(r->arena, waiting, awaited);
                continue;
            }
            Indices rules = Rewrite_rules_of(r->arena, r, LAST(waiting));
            FOR_EACH (const VersionId, rule, rules)
                if (leading_nonterminal(r, *rule) != NONE)
                    Transform_substitute(r, EDIT_LEADING, *rule);
            is_done[POP(waiting)] = true;
        }
    }
    Transform_unreachable(r);
    Helpers helpers = helpers_for(r);
    wrap_terminals(&helpers, 1);
}

bool NormalForm_has_empty(const Grammar *g) {
    for (ProductionId p = 1; p < g->productions.count; p++)
        if (Grammar_rhs(g, p).count == 0 && !is_allowed_empty(g, p))
            return true;
    return false;
}

bool NormalForm_has_unit(const Grammar *g) {
    for (ProductionId p = 1; p < g->productions.count; p++)
        if (Grammar_rhs(g, p).count == 1 && Grammar_is_nonterminal(g, Grammar_rhs(g, p).at[0]))
            return true;
    return false;
}

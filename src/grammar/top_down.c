#include "grammar/top_down.h"

#include "grammar/recursion.h"

static SymbolId first_symbol(const Rewrite *r, VersionId rule) {
    return r->rules.at[rule].rhs.count > 0 ? r->rules.at[rule].rhs.at[0] : NONE;
}

void Transform_substitute(Rewrite *r, EditKind kind, VersionId rule) {
    Version old = r->rules.at[rule];
    Rewrite_edit(r, kind, old.lhs, old.rhs.at[0], rule);
    Rewrite_remove(r, rule);
    Indices rules = Rewrite_rules_of(r->arena, r, old.rhs.at[0]);
    FOR_EACH (const VersionId, other, rules)
        rule = Rewrite_add(
            r, old.lhs, Rewrite_join(r, r->rules.at[*other].rhs, Symbols_from(old.rhs, 1)), rule);
}

/* A -> A x | y becomes A -> y A' and A' -> x A' | empty. */
static void remove_direct_recursion(Rewrite *r, SymbolId symbol) {
    Indices rules = Rewrite_rules_of(r->arena, r, symbol);
    uint32_t recursive = 0;
    FOR_EACH (const VersionId, rule, rules)
        recursive += first_symbol(r, *rule) == symbol;
    if (recursive == 0)
        return;
    bool hopeless = recursive == rules.count;
    SymbolId tail = hopeless ? NONE : Rewrite_new_symbol(r, symbol);
    Rewrite_edit(r, hopeless ? EDIT_UNPRODUCTIVE : EDIT_DIRECT_RECURSION, symbol, tail, NONE);
    FOR_EACH (const VersionId, rule, rules)
        Rewrite_remove(r, *rule);
    if (hopeless)
        return;
    FOR_EACH (const VersionId, rule, rules) {
        bool loops = first_symbol(r, *rule) == symbol;
        Symbols rest = Symbols_from(r->rules.at[*rule].rhs, loops ? 1 : 0);
        Rewrite_add(r, loops ? tail : symbol, Rewrite_join(r, rest, (Symbols){&tail, 1, 0}), NONE);
    }
    Rewrite_add(r, tail, (Symbols){0}, NONE);
}

void Transform_left_recursion(Rewrite *r) {
    const Grammar *g = r->before;
    Recursion recursion = Recursion_find(r->arena, g, RECURSION_LEFT);
    FOR_RANGE (symbol, g->nonterminals) {
        if (!recursion.recursive[symbol])
            continue;
        for (VersionId rule = r->symbols.at[symbol].first; rule != NONE;
             rule = r->rules.at[rule].next) {
            SymbolId first = first_symbol(r, rule);
            if (first < symbol && recursion.component[first] == recursion.component[symbol])
                Transform_substitute(r, EDIT_SUBSTITUTE, rule);
        }
        remove_direct_recursion(r, symbol);
    }
}

static uint32_t common_prefix_length(const Rewrite *r, Indices rules) {
    Symbols model = r->rules.at[rules.at[0]].rhs;
    uint32_t length = model.count;
    FOR_EACH (const VersionId, rule, rules) {
        Symbols rhs = r->rules.at[*rule].rhs;
        uint32_t same = 0;
        while (same < MIN(length, rhs.count) && rhs.at[same] == model.at[same])
            same++;
        length = same;
    }
    return length;
}

/* A -> x y | x z becomes A -> x A' and A' -> y | z. */
static void factor(Rewrite *r, SymbolId symbol, Indices rules) {
    Symbols prefix = r->rules.at[rules.at[0]].rhs;
    prefix.count = common_prefix_length(r, rules);
    bool all_alike = true;
    FOR_EACH (const VersionId, rule, rules)
        all_alike = all_alike && r->rules.at[*rule].rhs.count == prefix.count;
    SymbolId tail = all_alike ? NONE : Rewrite_new_symbol(r, symbol);
    Rewrite_edit(r, all_alike ? EDIT_REPEATED : EDIT_FACTOR, symbol, tail, rules.at[0]);
    LAST(r->edits).length = prefix.count;
    for (uint32_t i = all_alike ? 1 : 0; i < rules.count; i++)
        Rewrite_remove(r, rules.at[i]);
    if (all_alike)
        return;
    Rewrite_add(r, symbol, Rewrite_join(r, prefix, (Symbols){&tail, 1, 0}), rules.at[0]);
    FOR_EACH (const VersionId, rule, rules)
        Rewrite_add(r, tail, Symbols_from(r->rules.at[*rule].rhs, prefix.count), NONE);
}

static void factor_nonterminal(Rewrite *r, SymbolId symbol) {
    Arena *scratch = Arena_new(r->arena);
    Indices rules = Rewrite_rules_of(scratch, r, symbol);
    Pool firsts = Pool_make(scratch);
    Indices keys = {0};
    FOR_EACH (const VersionId, rule, rules)
        PUSH(scratch, keys,
             Pool_intern(&firsts, &(SymbolId){first_symbol(r, *rule)}, sizeof(SymbolId)));
    Groups groups = Groups_make(scratch, keys.at, keys.count, firsts.entries.count);
    for (uint32_t key = 0; key < firsts.entries.count; key++) {
        Indices alike = Groups_at(groups, key);
        FOR_EACH (uint32_t, member, alike)
            *member = rules.at[*member];
        if (alike.count > 1)
            factor(r, symbol, alike);
    }
    Arena_free(scratch);
}

void Transform_left_factor(Rewrite *r) {
    for (SymbolId symbol = r->first_symbol; symbol != NONE; symbol = r->symbols.at[symbol].next)
        factor_nonterminal(r, symbol);
}

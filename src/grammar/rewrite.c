#include "grammar/rewrite.h"

static uint32_t current_edit(const Rewrite *r) {
    return r->edits.count - 1;
}

void Rewrite_edit(Rewrite *r, EditKind kind, SymbolId symbol, SymbolId other, VersionId rule) {
    PUSH(r->arena, r->edits, {kind, symbol, other, rule, 0, false});
}

static uint32_t spelling_of(Rewrite *r, SymbolId lhs, Symbols rhs) {
    r->spelling.count = 0;
    PUSH(r->arena, r->spelling, lhs);
    FOR_EACH (const SymbolId, symbol, rhs)
        PUSH(r->arena, r->spelling, *symbol);
    uint32_t id = Pool_intern(&r->spellings, r->spelling.at, r->spelling.count * sizeof(SymbolId));
    if (id == r->spelt.count)
        PUSH(r->arena, r->spelt, NONE);
    Budget_spend(Arena_budget(r->arena), 4 + rhs.count);
    return id;
}

static VersionId insert(Rewrite *r, SymbolId lhs, Symbols rhs, VersionId behind) {
    RewriteSymbol *owner = &r->symbols.at[lhs];
    VersionId rule = r->rules.count;
    PUSH(r->arena, r->rules, {lhs, rhs, current_edit(r), NONE, NONE, NULL});
    if (behind == NONE)
        behind = owner->last;
    VersionId *link = behind == NONE ? &owner->first : &r->rules.at[behind].next;
    r->rules.at[rule].next = *link;
    *link = rule;
    if (behind == owner->last)
        owner->last = rule;
    owner->living++;
    uint32_t spelling = spelling_of(r, lhs, rhs);
    r->spelt.at[spelling] = rule;
    if (++r->living > MAX_PRODUCTIONS)
        Budget_stop(Arena_budget(r->arena), STOP_SIZE_LIMIT);
    return rule;
}

VersionId Rewrite_add(Rewrite *r, SymbolId lhs, Symbols rhs, VersionId behind) {
    uint32_t spelling = spelling_of(r, lhs, rhs);
    VersionId twin = r->spelt.at[spelling];
    return twin != NONE && Rewrite_lives(r, twin) ? behind : insert(r, lhs, rhs, behind);
}

void Rewrite_remove(Rewrite *r, VersionId rule) {
    if (!Rewrite_lives(r, rule))
        return;
    r->rules.at[rule].died = current_edit(r);
    r->symbols.at[r->rules.at[rule].lhs].living--;
    r->living--;
}

void Rewrite_remove_symbol(Rewrite *r, SymbolId symbol) {
    for (VersionId rule = r->symbols.at[symbol].first; rule != NONE; rule = r->rules.at[rule].next)
        Rewrite_remove(r, rule);
    /* Production p of `before` is rule p - 1. */
    FOR_EACH (const CoreId, use, Grammar_uses(r->before, symbol))
        Rewrite_remove(r, Core_production(r->before, *use) - 1);
}

static SymbolId add_symbol(Rewrite *r, NameId name, SymbolId next) {
    PUSH(r->arena, r->symbols, {Pool_text(&r->draft->names, name), NONE, NONE, 0, next});
    return r->symbols.count - 1;
}

SymbolId Rewrite_symbol_behind(Rewrite *r, const char *name, SymbolId before) {
    SymbolId symbol = add_symbol(r, Draft_fresh_name(r->draft, name), r->symbols.at[before].next);
    r->symbols.at[before].next = symbol;
    return symbol;
}

SymbolId Rewrite_new_symbol(Rewrite *r, SymbolId parent) {
    return Rewrite_symbol_behind(r, r->symbols.at[parent].name, parent);
}

SymbolId Rewrite_last_symbol(Rewrite *r, const char *name, SymbolId last) {
    while (r->symbols.at[last].next != NONE)
        last = r->symbols.at[last].next;
    return Rewrite_symbol_behind(r, name, last);
}

SymbolId Rewrite_new_start(Rewrite *r) {
    NameId name = Draft_fresh_name(r->draft, r->symbols.at[r->start].name);
    r->start = add_symbol(r, name, r->first_symbol);
    r->first_symbol = r->start;
    return r->start;
}

Indices Rewrite_rules_of(Arena *arena, const Rewrite *r, SymbolId symbol) {
    Indices rules = {0};
    for (VersionId rule = r->symbols.at[symbol].first; rule != NONE; rule = r->rules.at[rule].next)
        if (Rewrite_lives(r, rule))
            PUSH(arena, rules, rule);
    return rules;
}

Symbols Rewrite_join(Rewrite *r, Symbols front, Symbols back) {
    Symbols joined = {0};
    VEC_RESERVE(r->arena, joined, front.count + back.count);
    FOR_EACH (const SymbolId, symbol, front)
        PUSH(r->arena, joined, *symbol);
    FOR_EACH (const SymbolId, symbol, back)
        PUSH(r->arena, joined, *symbol);
    return joined;
}

Rewrite *Rewrite_begin(Arena *arena, const Grammar *g, Transformation kind) {
    Rewrite *r = NEW(arena, Rewrite);
    *r = (Rewrite){.arena = arena,
                   .kind = kind,
                   .before = g,
                   .draft = Draft_new(arena),
                   .first_symbol = g->nonterminals.first,
                   .start = g->start,
                   .spellings = Pool_make(arena)};
    r->draft->no_default_prec = g->draft->no_default_prec;
    r->draft->settling = g->draft->settling;
    if (Grammar_uses(g, g->end).count > 0)
        r->draft->end = Draft_name(r->draft, Grammar_name(g, g->end));
    FOR_EACH (const PrecedenceDeclaration, declaration, g->draft->precedences) {
        NameId name = Draft_name(r->draft, Pool_text(&g->draft->names, declaration->name));
        PUSH(arena, r->draft->precedences, {name, declaration->precedence});
    }
    /* The added start symbol is left out, so that its name is free for a new nonterminal. */
    for (SymbolId symbol = 0; symbol < g->goal; symbol++)
        add_symbol(r, Draft_name(r->draft, Grammar_name(g, symbol)),
                   symbol + 1 < g->goal ? symbol + 1 : NONE);
    Rewrite_edit(r, EDIT_BEGIN, g->start, NONE, NONE);
    for (ProductionId p = 1; p < g->productions.count; p++) {
        insert(r, Grammar_lhs(g, p), Grammar_rhs(g, p), NONE);
        if (g->productions.at[p].has_prec)
            LAST(r->rules).prec = g->productions.at[p].prec_name;
    }
    return r;
}

static void drop_symbols_without_rules(Rewrite *r) {
    Indices used = {0};
    Indices user = {0};
    for (VersionId rule = 0; rule < r->rules.count; rule++) {
        FOR_EACH (const SymbolId, symbol, r->rules.at[rule].rhs) {
            PUSH(r->arena, used, Rewrite_lives(r, rule) ? *symbol : NONE);
            PUSH(r->arena, user, rule);
        }
    }
    Groups uses = Groups_make(r->arena, used.at, used.count, r->symbols.count);
    Symbols empty = {0};
    for (SymbolId symbol = r->first_symbol; symbol != NONE; symbol = r->symbols.at[symbol].next)
        if (r->symbols.at[symbol].living == 0 && Groups_at(uses, symbol).count > 0)
            PUSH(r->arena, empty, symbol);
    for (uint32_t i = 0; i < empty.count; i++) {
        Rewrite_edit(r, EDIT_NO_PRODUCTION, empty.at[i], NONE, NONE);
        FOR_EACH (const uint32_t, use, Groups_at(uses, empty.at[i])) {
            VersionId rule = user.at[*use];
            SymbolId lhs = r->rules.at[rule].lhs;
            if (Rewrite_lives(r, rule) && r->symbols.at[lhs].living == 1)
                PUSH(r->arena, empty, lhs);
            Rewrite_remove(r, rule);
        }
    }
}

static void draft_rule(Rewrite *r, const Version *rule) {
    Words rhs = {0};
    FOR_EACH (const SymbolId, symbol, rule->rhs)
        PUSH(r->arena, rhs,
             {Draft_name(r->draft, r->symbols.at[*symbol].name),
              Grammar_is_terminal(r->before, *symbol)});
    Draft_add(r->draft, Draft_name(r->draft, r->symbols.at[rule->lhs].name), rhs, (Place){0});
    if (rule->prec)
        LAST(r->draft->rules).prec = Draft_name(r->draft, rule->prec);
}

void Rewrite_end(Rewrite *r) {
    r->after = r->before;
    if (r->edits.count > 1) {
        drop_symbols_without_rules(r);
        for (SymbolId symbol = r->first_symbol; symbol != NONE;
             symbol = r->symbols.at[symbol].next) {
            Indices rules = Rewrite_rules_of(r->arena, r, symbol);
            FOR_EACH (const VersionId, rule, rules)
                draft_rule(r, &r->rules.at[*rule]);
        }
        r->draft->start = Draft_name(r->draft, r->symbols.at[r->start].name);
        r->after = Grammar_build(r->arena, r->draft);
    }
    Rewrite_edit(r, EDIT_END, r->start, NONE, NONE);
}

#include "grammar/simplify.h"

#include "grammar/derivers.h"

static const bool *reachable_now(Rewrite *r) {
    bool *reached = NEW_ARRAY(r->arena, bool, r->symbols.count);
    Symbols waiting = {0};
    PUSH(r->arena, waiting, r->start);
    while (waiting.count > 0) {
        SymbolId symbol = POP(waiting);
        if (reached[symbol])
            continue;
        reached[symbol] = true;
        Indices rules = Rewrite_rules_of(r->arena, r, symbol);
        FOR_EACH (const VersionId, rule, rules)
            FOR_EACH (const SymbolId, used, r->rules.at[*rule].rhs)
                PUSH(r->arena, waiting, *used);
    }
    return reached;
}

/* Unproductive symbols go first, since that can make others unreachable. */
void Transform_useless(Rewrite *r) {
    Derivers productive = Derivers_productive(r->arena, r->before);
    FOR_RANGE (symbol, r->before->nonterminals) {
        if (productive.witness[symbol] == NONE) {
            Rewrite_edit(r, EDIT_UNPRODUCTIVE, symbol, NONE, NONE);
            Rewrite_remove_symbol(r, symbol);
        }
    }
    Transform_unreachable(r);
}

void Transform_unreachable(Rewrite *r) {
    const bool *reached = reachable_now(r);
    FOR_RANGE (symbol, r->before->nonterminals) {
        if (reached[symbol] || r->symbols.at[symbol].living == 0)
            continue;
        Rewrite_edit(r, EDIT_UNREACHABLE, symbol, NONE, NONE);
        Indices rules = Rewrite_rules_of(r->arena, r, symbol);
        FOR_EACH (const VersionId, rule, rules)
            Rewrite_remove(r, *rule);
    }
}

typedef VEC(Symbols) Variants;

/* Every way of leaving out nullable symbols, each once. */
static Variants variants_of(Arena *scratch, Symbols rhs, const ProductionId *nullable) {
    Variants variants = {0};
    Pool seen = Pool_make(scratch);
    PUSH(scratch, variants, rhs);
    /* From the right, so that position i is still the same symbol in every variant. */
    for (uint32_t i = rhs.count; i-- > 0;) {
        for (uint32_t v = 0, known = variants.count; nullable[rhs.at[i]] != NONE && v < known;
             v++) {
            Symbols shorter = {0};
            VEC_RESERVE(scratch, shorter, variants.at[v].count);
            for (uint32_t j = 0; j < variants.at[v].count; j++)
                if (j != i)
                    PUSH(scratch, shorter, variants.at[v].at[j]);
            if (Pool_add(&seen, shorter.at, shorter.count * sizeof(SymbolId)))
                PUSH(scratch, variants, shorter);
            if (variants.count > MAX_PRODUCTIONS)
                Budget_stop(Arena_budget(scratch), STOP_SIZE_LIMIT);
        }
    }
    return variants;
}

static void add_variants(Rewrite *r, VersionId rule, const ProductionId *nullable) {
    Arena *scratch = Arena_new(r->arena);
    SymbolId lhs = r->rules.at[rule].lhs;
    Variants variants = variants_of(scratch, r->rules.at[rule].rhs, nullable);
    Rewrite_edit(r, EDIT_VARIANTS, lhs, NONE, rule);
    VersionId behind = rule;
    FOR_EACH (const Symbols, variant, variants)
        if (variant->count > 1 || (variant->count == 1 && variant->at[0] != lhs))
            behind = Rewrite_add(r, lhs, Rewrite_join(r, *variant, (Symbols){0}), behind);
    if (behind == rule)
        r->edits.count--;
    Arena_free(scratch);
}

/* If the empty sentence is in the language, it stays, on a start symbol that no rule uses. */
static void keep_empty_sentence(Rewrite *r) {
    SymbolId old = r->start;
    if (Grammar_uses(r->before, old).count > 1) {
        SymbolId start = Rewrite_new_start(r);
        Rewrite_edit(r, EDIT_NEW_START, old, start, NONE);
        Rewrite_add(r, start, Rewrite_join(r, (Symbols){&old, 1, 0}, (Symbols){0}), NONE);
    } else {
        Rewrite_edit(r, EDIT_KEEP_EMPTY, old, NONE, NONE);
    }
    if (Rewrite_add(r, r->start, (Symbols){0}, NONE) == NONE)
        r->edits.count--;
}

void Transform_epsilon(Rewrite *r) {
    const ProductionId *nullable = Derivers_nullable(r->arena, r->before).witness;
    uint32_t written = r->rules.count;
    bool keeps_empty = r->kind != TRANSFORM_DROP_EPSILON;
    if (nullable[r->start] != NONE && keeps_empty)
        keep_empty_sentence(r);
    for (VersionId rule = 0; rule < written; rule++)
        add_variants(r, rule, nullable);
    for (VersionId rule = 0; rule < written; rule++) {
        Version version = r->rules.at[rule];
        if (version.rhs.count == 0 && (version.lhs != r->start || !keeps_empty)) {
            Rewrite_edit(r, EDIT_DROP_EMPTY, version.lhs, NONE, rule);
            Rewrite_remove(r, rule);
        }
    }
}

/* `taken_in[B]` is A once A has all the productions of B. */
static void replace_unit(Rewrite *r, VersionId rule, SymbolId *taken_in) {
    SymbolId lhs = r->rules.at[rule].lhs;
    SymbolId target = r->rules.at[rule].rhs.at[0];
    bool needless = taken_in[target] == lhs;
    Rewrite_edit(r, needless ? EDIT_NEEDLESS_UNIT : EDIT_UNIT, lhs, target, rule);
    Rewrite_remove(r, rule);
    if (needless)
        return;
    taken_in[target] = lhs;
    Indices rules = Rewrite_rules_of(r->arena, r, target);
    FOR_EACH (const VersionId, other, rules) {
        Symbols rhs = r->rules.at[*other].rhs;
        if (rhs.count != 1 || taken_in[rhs.at[0]] != lhs)
            rule = Rewrite_add(r, lhs, rhs, rule);
    }
}

void Transform_unit(Rewrite *r) {
    const Grammar *g = r->before;
    SymbolId *taken_in = Arena_nones(r->arena, g->symbols.count);
    for (SymbolId symbol = g->nonterminals.end; symbol-- > g->nonterminals.first;) {
        taken_in[symbol] = symbol;
        for (VersionId rule = r->symbols.at[symbol].first; rule != NONE;
             rule = r->rules.at[rule].next) {
            Symbols rhs = r->rules.at[rule].rhs;
            if (rhs.count == 1 && Grammar_is_nonterminal(g, rhs.at[0]))
                replace_unit(r, rule, taken_in);
        }
    }
}

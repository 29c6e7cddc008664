#include "grammar/transform.h"

#include "grammar/derivers.h"
#include "grammar/layers.h"
#include "grammar/normal_forms.h"
#include "grammar/recursion.h"
#include "grammar/simplify.h"
#include "grammar/top_down.h"
#include "grammar/uncover.h"
#include "grammar/useful.h"

static const struct {
    const char *key;
    void (*run)(Rewrite *rewrite);
} TRANSFORMATIONS[TRANSFORM_COUNT] = {
    [TRANSFORM_USELESS] = {"useless", Transform_useless},
    [TRANSFORM_EPSILON] = {"epsilon", Transform_epsilon},
    [TRANSFORM_DROP_EPSILON] = {"drop-epsilon", Transform_epsilon},
    [TRANSFORM_UNIT] = {"unit", Transform_unit},
    [TRANSFORM_LEFT_RECURSION] = {"left-recursion", Transform_left_recursion},
    [TRANSFORM_LEFT_FACTOR] = {"left-factor", Transform_left_factor},
    [TRANSFORM_CNF] = {"cnf", Transform_chomsky},
    [TRANSFORM_GNF] = {"gnf", Transform_greibach},
    [TRANSFORM_LAYERS] = {"layers", Transform_layers},
    [TRANSFORM_SUBSTITUTE] = {"substitute", Transform_uncover},
    [TRANSFORM_LL1] = {"ll1", NULL},
};

const char *Transformation_key(Transformation kind) {
    return TRANSFORMATIONS[kind].key;
}

static bool is_at_front(const Grammar *g, const ProductionId *nullable, CoreId core) {
    for (uint32_t before = Core_dot(g, core); before > 0; before--)
        if (nullable[Core_next(g, core - before)] == NONE)
            return false;
    return true;
}

/* True if each nonterminal can be empty or can come to begin with a terminal, like the S of
 * S -> S x | y S. Such a grammar keeps productions for all of them when it is rewritten. */
static bool is_fragment(Arena *arena, const Grammar *g) {
    const ProductionId *nullable = Derivers_nullable(arena, g).witness;
    bool *can_begin = NEW_ARRAY(arena, bool, g->symbols.count);
    Symbols found = {0};
    for (SymbolId terminal = 0; terminal <= g->end; terminal++)
        PUSH(arena, found, terminal);
    while (found.count > 0) {
        Indices uses = Grammar_uses(g, POP(found));
        FOR_EACH (const CoreId, use, uses) {
            SymbolId lhs = Core_lhs(g, *use);
            if (can_begin[lhs] || !is_at_front(g, nullable, *use))
                continue;
            can_begin[lhs] = true;
            PUSH(arena, found, lhs);
        }
    }
    FOR_RANGE (symbol, g->nonterminals)
        if (!can_begin[symbol] && nullable[symbol] == NONE)
            return false;
    return true;
}

bool Transform_is_possible(Arena *arena, const Grammar *g, Transformation kind) {
    if (kind == TRANSFORM_LAYERS)
        return Layers_obstacle(arena, g).kind == OBSTACLE_NONE;
    Indices useful = Useful_productions(arena, g);
    if (kind == TRANSFORM_LEFT_RECURSION || kind == TRANSFORM_EPSILON || kind == TRANSFORM_UNIT)
        return useful.count > 0 || is_fragment(arena, g);
    if (kind != TRANSFORM_DROP_EPSILON)
        return kind == TRANSFORM_LEFT_FACTOR || useful.count > 0;
    FOR_EACH (const ProductionId, p, useful)
        FOR_EACH (const SymbolId, symbol, Grammar_rhs(g, *p))
            if (Grammar_is_terminal(g, *symbol))
                return true;
    return false;
}

static const Grammar *run(Arena *arena, const Grammar *g, Transformation kind,
                          Preparation preparation, Rewrites *done) {
    Rewrite *rewrite = Rewrite_begin(arena, g, kind);
    rewrite->preparation = preparation;
    if (TRANSFORMATIONS[kind].run)
        TRANSFORMATIONS[kind].run(rewrite);
    Rewrite_end(rewrite);
    PUSH(arena, *done, rewrite);
    return rewrite->after;
}

/* True if some loop of this kind passes a production whose other symbols have to vanish. */
static bool loops_through_nullable(Arena *arena, const Grammar *g, RecursionKind kind) {
    Recursion recursion = Recursion_find(arena, g, kind);
    for (CoreId core = 0; core < g->after_dot.count; core++) {
        if (!recursion.follows[core] ||
            recursion.component[Core_next(g, core)] != recursion.component[Core_lhs(g, core)])
            continue;
        if (Core_dot(g, core) > 0 || (kind == RECURSION_CYCLE && Core_rest(g, core).count > 1))
            return true;
    }
    return false;
}

static const Grammar *prepare_for_left_recursion(Arena *arena, const Grammar *g, Rewrites *done) {
    if (loops_through_nullable(arena, g, RECURSION_LEFT))
        g = run(arena, g, TRANSFORM_EPSILON, PREPARE_HIDDEN_RECURSION, done);
    else if (loops_through_nullable(arena, g, RECURSION_CYCLE))
        g = run(arena, g, TRANSFORM_EPSILON, PREPARE_CYCLE, done);
    if (Recursion_find(arena, g, RECURSION_CYCLE).count > 0)
        g = run(arena, g, TRANSFORM_UNIT, PREPARE_CYCLE, done);
    return g;
}

static bool has_useless(Arena *arena, const Grammar *g) {
    uint32_t useful = 0;
    Indices productions = Useful_productions(arena, g);
    FOR_EACH (const ProductionId, p, productions)
        useful += *p != 0;
    return useful + 1 < g->productions.count;
}

static const Grammar *simplify(Arena *arena, const Grammar *g, Rewrites *done) {
    if (NormalForm_has_empty(g))
        g = run(arena, g, TRANSFORM_EPSILON, PREPARE_NORMAL_FORM, done);
    if (NormalForm_has_unit(g))
        g = run(arena, g, TRANSFORM_UNIT, PREPARE_NORMAL_FORM, done);
    return has_useless(arena, g) ? run(arena, g, TRANSFORM_USELESS, PREPARE_NORMAL_FORM, done) : g;
}

/* A right side with n symbols that can vanish would get 2^n copies, unless it is split first. */
static bool has_many_nullables(Arena *arena, const Grammar *g) {
    enum { MOST = 6 };
    const ProductionId *nullable = Derivers_nullable(arena, g).witness;
    for (ProductionId p = 1; p < g->productions.count; p++) {
        uint32_t count = 0;
        FOR_EACH (const SymbolId, symbol, Grammar_rhs(g, p))
            count += nullable[*symbol] != NONE;
        if (count > MOST)
            return true;
    }
    return false;
}

static const Grammar *prepare_for_normal_form(Arena *arena, const Grammar *g, Transformation kind,
                                              Rewrites *done) {
    if (has_many_nullables(arena, g))
        g = run(arena, g, TRANSFORM_CNF, PREPARE_NORMAL_FORM, done);
    g = simplify(arena, g, done);
    if (kind == TRANSFORM_CNF || Recursion_find(arena, g, RECURSION_LEFT).count == 0)
        return g;
    g = run(arena, g, TRANSFORM_LEFT_RECURSION, PREPARE_NORMAL_FORM, done);
    return NormalForm_has_empty(g) ? run(arena, g, TRANSFORM_EPSILON, PREPARE_NORMAL_FORM, done)
                                   : g;
}

/* A step that changes nothing is left out of the chain. */
static const Grammar *run_for_ll1(Arena *arena, const Grammar *g, Transformation kind,
                                  Rewrites *done) {
    const Grammar *after = run(arena, g, kind, PREPARE_LL1, done);
    done->count -= after == g;
    return after;
}

static const Grammar *prepare_for_ll1(Arena *arena, const Grammar *g, Rewrites *done) {
    if (has_useless(arena, g))
        g = run_for_ll1(arena, g, TRANSFORM_USELESS, done);
    g = run_for_ll1(arena, prepare_for_left_recursion(arena, g, done), TRANSFORM_LEFT_RECURSION,
                    done);
    g = run_for_ll1(arena, g, TRANSFORM_LEFT_FACTOR, done);
    for (uint32_t round = 0; round < MOST_LL1_ROUNDS; round++) {
        const Grammar *uncovered = run_for_ll1(arena, g, TRANSFORM_SUBSTITUTE, done);
        if (uncovered == g)
            break;
        g = run_for_ll1(arena, uncovered, TRANSFORM_LEFT_FACTOR, done);
    }
    return g;
}

const Grammar *Transform_apply(Arena *arena, const Grammar *g, Transformation kind,
                               Rewrites *done) {
    if (kind == TRANSFORM_LL1)
        g = prepare_for_ll1(arena, g, done);
    if (kind == TRANSFORM_CNF || kind == TRANSFORM_GNF)
        g = prepare_for_normal_form(arena, g, kind, done);
    if (kind == TRANSFORM_LEFT_RECURSION)
        g = prepare_for_left_recursion(arena, g, done);
    return run(arena, g, kind, PREPARE_NOTHING, done);
}

#include "grammar/transform.h"

#include "grammar/derivers.h"
#include "grammar/recursion.h"
#include "grammar/simplify.h"
#include "grammar/top_down.h"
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
};

const char *Transformation_key(Transformation kind) {
    return TRANSFORMATIONS[kind].key;
}

bool Transform_is_possible(Arena *arena, const Grammar *g, Transformation kind) {
    Indices useful = Useful_productions(arena, g);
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

const Grammar *Transform_apply(Arena *arena, const Grammar *g, Transformation kind,
                               Rewrites *done) {
    if (kind == TRANSFORM_LEFT_RECURSION)
        g = prepare_for_left_recursion(arena, g, done);
    return run(arena, g, kind, PREPARE_NOTHING, done);
}

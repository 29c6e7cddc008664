#include "grammar/layers.h"

#include "base/text.h"
#include <string.h>

/* A production is open on each side at which its own left side stands. */
typedef enum { SHAPE_CLOSED, SHAPE_POSTFIX, SHAPE_PREFIX, SHAPE_BINARY } Shape;

static Shape shape_of(const Grammar *g, ProductionId p) {
    Symbols rhs = Grammar_rhs(g, p);
    if (rhs.count < 2)
        return SHAPE_CLOSED;
    if (rhs.at[0] == Grammar_lhs(g, p))
        return LAST(rhs) == rhs.at[0] ? SHAPE_BINARY : SHAPE_POSTFIX;
    return LAST(rhs) == Grammar_lhs(g, p) ? SHAPE_PREFIX : SHAPE_CLOSED;
}

/* True if two productions of the nonterminal can compete for an operand between them. */
static bool needs_layers(const Grammar *g, SymbolId symbol) {
    bool has[SHAPE_BINARY + 1] = {false};
    FOR_EACH (const ProductionId, p, Grammar_alternatives(g, symbol))
        has[shape_of(g, *p)] = true;
    return has[SHAPE_CLOSED] && (has[SHAPE_BINARY] || (has[SHAPE_PREFIX] && has[SHAPE_POSTFIX]));
}

/* Gives the symbol next to the open end of the production. */
static SymbolId operator_of(const Grammar *g, ProductionId p) {
    Symbols rhs = Grammar_rhs(g, p);
    return rhs.at[shape_of(g, p) == SHAPE_PREFIX ? rhs.count - 2 : 1];
}

/* As in a parser, a prefix operator binds by its production, and any other by its terminal. */
static Precedence precedence_of(const Grammar *g, ProductionId p) {
    if (shape_of(g, p) != SHAPE_PREFIX)
        return g->symbols.at[operator_of(g, p)].precedence;
    FOR_EACH (const PrecedenceDeclaration, declaration, g->draft->precedences)
        if (declaration->precedence.level == g->productions.at[p].level)
            return declaration->precedence;
    return (Precedence){0};
}

/* %precedence says nothing of two operators of one level that meet. */
static bool is_undeclared(const Grammar *g, ProductionId p) {
    Precedence own = precedence_of(g, p);
    if (own.level == 0 || own.assoc != ASSOC_PRECEDENCE)
        return own.level == 0;
    FOR_EACH (const ProductionId, other, Grammar_alternatives(g, Grammar_lhs(g, p)))
        if (shape_of(g, *other) != SHAPE_CLOSED && precedence_of(g, *other).level == own.level &&
            (shape_of(g, p) | shape_of(g, *other)) == SHAPE_BINARY)
            return true;
    return false;
}

/* True if another production goes on where this one ends with an operand, as a dangling else does.
 */
static bool is_continued(const Grammar *g, ProductionId p) {
    Symbols rhs = Grammar_rhs(g, p);
    FOR_EACH (const ProductionId, other, Grammar_alternatives(g, Grammar_lhs(g, p))) {
        Symbols longer = Grammar_rhs(g, *other);
        if (longer.count > rhs.count && Indices_equal(rhs, (Symbols){longer.at, rhs.count, 0}))
            return shape_of(g, p) != SHAPE_POSTFIX;
    }
    return false;
}

Obstacle Layers_obstacle(Arena *arena, const Grammar *g) {
    Obstacle obstacle = {OBSTACLE_NONE, NONE, {0}};
    for (ProductionId p = 1; p < g->productions.count; p++) {
        if (shape_of(g, p) == SHAPE_CLOSED || !needs_layers(g, Grammar_lhs(g, p)))
            continue;
        SymbolId sign = operator_of(g, p);
        if (!Grammar_is_terminal(g, sign) || is_continued(g, p))
            return (Obstacle){OBSTACLE_NO_OPERATOR, p, {0}};
        if (is_undeclared(g, p)) {
            obstacle.kind = OBSTACLE_UNDECLARED;
            obstacle.production = MIN(obstacle.production, p);
            if (Indices_find(&obstacle.undeclared, sign) == NONE)
                PUSH(arena, obstacle.undeclared, sign);
        } else if (shape_of(g, p) == SHAPE_BINARY &&
                   precedence_of(g, p).level != g->productions.at[p].level &&
                   obstacle.kind == OBSTACLE_NONE) {
            return (Obstacle){OBSTACLE_NO_OPERATOR, p, {0}};
        }
    }
    return obstacle;
}

/* A new nonterminal, by the weakest level of each shape that it may have outside brackets; NONE for
 * none. Postfix operators count along its left edge, and prefix ones along its right edge, since
 * there they would take a neighbour's operand. Most grammars differ only in `binary`. */
typedef struct {
    uint32_t binary;
    uint32_t postfix;
    uint32_t prefix;
} Layer;

typedef struct {
    Rewrite *r;
    const Grammar *g;
    SymbolId top;
    VEC(Layer) layers;
    Symbols symbols; /* by layer */
} Layering;

static uint32_t weakest_from(const Layering *l, Shape shape, uint32_t least) {
    uint32_t weakest = NONE;
    Budget_spend(Arena_budget(l->r->arena), Grammar_alternatives(l->g, l->top).count);
    FOR_EACH (const ProductionId, p, Grammar_alternatives(l->g, l->top))
        if (shape_of(l->g, *p) == shape && precedence_of(l->g, *p).level >= least)
            weakest = MIN(weakest, precedence_of(l->g, *p).level);
    return weakest;
}

/* Finds the nonterminal for these bounds, or makes it. The first is the old one. */
static SymbolId symbol_for(Layering *l, Layer bounds) {
    Layer layer = {weakest_from(l, SHAPE_BINARY, bounds.binary),
                   weakest_from(l, SHAPE_POSTFIX, bounds.postfix),
                   weakest_from(l, SHAPE_PREFIX, bounds.prefix)};
    for (uint32_t i = 0; i < l->layers.count; i++)
        if (memcmp(&l->layers.at[i], &layer, sizeof layer) == 0)
            return l->symbols.at[i];
    Arena *arena = l->r->arena;
    const char *name = Text_format(arena, "%s%u", Grammar_name(l->g, l->top), l->layers.count);
    PUSH(arena, l->symbols,
         l->layers.count == 0 ? l->top : Rewrite_symbol_behind(l->r, name, LAST(l->symbols)));
    PUSH(arena, l->layers, layer);
    return LAST(l->symbols);
}

/* Copies the production into a layer. An operand has the operator's own level only on the side to
 * which that groups. */
static VersionId add_copy(Layering *l, uint32_t index, ProductionId p) {
    Layer layer = l->layers.at[index];
    Shape shape = shape_of(l->g, p);
    Symbols rhs = Rewrite_join(l->r, Grammar_rhs(l->g, p), (Symbols){0});
    Precedence own = shape == SHAPE_CLOSED ? (Precedence){0} : precedence_of(l->g, p);
    uint32_t left = own.level + (own.assoc != ASSOC_LEFT);
    uint32_t right = own.level + (own.assoc != ASSOC_RIGHT);
    if (shape == SHAPE_BINARY || shape == SHAPE_POSTFIX)
        rhs.at[0] = symbol_for(l, (Layer){left, layer.postfix, left});
    if (shape == SHAPE_BINARY || shape == SHAPE_PREFIX)
        LAST(rhs) = symbol_for(l, (Layer){right, right, layer.prefix});
    Rewrite_remove(l->r, p - 1);
    return Rewrite_add(l->r, l->symbols.at[index], rhs, NONE);
}

/* The last layer with prefix operators hands the postfix ones on, so that they are written once. */
static bool hands_on(Layer layer) {
    return layer.binary != NONE || (layer.prefix != NONE && layer.postfix != NONE);
}

static bool belongs(const Layering *l, Layer layer, ProductionId p) {
    Shape shape = shape_of(l->g, p);
    uint32_t level = shape == SHAPE_CLOSED ? 0 : precedence_of(l->g, p).level;
    if (layer.binary != NONE)
        return shape == SHAPE_BINARY && level == layer.binary;
    if (shape == SHAPE_PREFIX)
        return level >= layer.prefix;
    return !hands_on(layer) &&
           (shape == SHAPE_CLOSED || (shape == SHAPE_POSTFIX && level >= layer.postfix));
}

static EditKind edit_for(const Layering *l, Layer layer, ProductionId p) {
    if (layer.binary == NONE)
        return hands_on(layer) ? EDIT_PREFIXES : EDIT_OPERANDS;
    Assoc assoc = precedence_of(l->g, p).assoc;
    if (assoc == ASSOC_NONASSOC)
        return EDIT_UNGROUPED_LEVEL;
    return assoc == ASSOC_LEFT ? EDIT_LEFT_LEVEL : EDIT_RIGHT_LEVEL;
}

static void write_layer(Layering *l, uint32_t index) {
    Layer layer = l->layers.at[index];
    Rewrite_edit(l->r, EDIT_OPERANDS, l->symbols.at[index], l->top, NONE);
    Edit *edit = &LAST(l->r->edits);
    edit->is_narrowed =
        layer.postfix != l->layers.at[0].postfix ||
        (layer.prefix != l->layers.at[0].prefix && (layer.binary != NONE || layer.prefix != NONE));
    if (hands_on(layer))
        edit->other = symbol_for(l, layer.binary == NONE
                                        ? (Layer){NONE, layer.postfix, NONE}
                                        : (Layer){layer.binary + 1, layer.postfix, layer.prefix});
    FOR_EACH (const ProductionId, p, Grammar_alternatives(l->g, l->top)) {
        if (!belongs(l, layer, *p))
            continue;
        VersionId copy = add_copy(l, index, *p);
        edit->rule = MIN(edit->rule, copy);
        edit->kind = edit_for(l, layer, *p);
    }
    if (hands_on(layer))
        Rewrite_add(l->r, edit->symbol,
                    Rewrite_join(l->r, (Symbols){&edit->other, 1, 0}, (Symbols){0}), NONE);
}

/* True if a production that keeps its form has the terminal, or takes its precedence from it. */
static bool is_still_used(const Grammar *g, const char *name) {
    SymbolId terminal = Grammar_find_terminal(g, name);
    for (ProductionId p = 1; p < g->productions.count; p++) {
        Symbols rhs = Grammar_rhs(g, p);
        const Production *production = &g->productions.at[p];
        if ((Indices_find(&rhs, terminal) != NONE ||
             (production->has_prec && Text_equal(production->prec_name, name))) &&
            !needs_layers(g, production->lhs))
            return true;
    }
    return false;
}

void Transform_layers(Rewrite *r) {
    FOR_RANGE (symbol, r->before->nonterminals) {
        if (!needs_layers(r->before, symbol))
            continue;
        Layering l = {.r = r, .g = r->before, .top = symbol};
        symbol_for(&l, (Layer){0});
        for (uint32_t index = 0; index < l.layers.count; index++)
            write_layer(&l, index);
    }
    uint32_t kept = 0;
    FOR_EACH (const PrecedenceDeclaration, declaration, r->draft->precedences)
        if (is_still_used(r->before, Pool_text(&r->draft->names, declaration->name)))
            r->draft->precedences.at[kept++] = *declaration;
    r->draft->precedences.count = kept;
}

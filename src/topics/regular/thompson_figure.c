/* Lays Thompson's NFA out from left to right. A piece has its start and its end on one row. The
 * branches of a union lie above and below that row; a loop runs over it, and a bypass under it. */

#include "topics/regular/regular.h"

enum { MARGIN = 2, LONGEST_LABEL = 8 };

typedef struct {
    uint32_t width; /* from its start to its end */
    uint32_t above;
    uint32_t below;
    Point start;
} Piece;

typedef struct {
    const View *v;
    const Expression *e;
    Piece *pieces; /* by node */
    Point *places; /* by state; (0, 0) if it is not drawn */
    uint32_t state_width;
    uint32_t pitch; /* from one state to the next */
    Light light;
    Figure figure;
} Layout;

Line RegexTree_sign(const View *v, const RegexNode *node) {
    static const char *const SIGNS[] = {
        [REGEX_NOTHING] = "∅", [REGEX_CONCAT] = "·", [REGEX_UNION] = "|",
        [REGEX_STAR] = "*",    [REGEX_PLUS] = "+",   [REGEX_OPTION] = "?"};
    if (node->kind == REGEX_EMPTY)
        return Show_empty(v);
    return node->kind == REGEX_LETTERS ? Line_of(v, ROLE_TERMINAL, node->text)
                                       : Show_sign(v, SIGNS[node->kind]);
}

static bool loops(RegexKind kind) {
    return kind == REGEX_STAR || kind == REGEX_PLUS;
}

static bool bypasses(RegexKind kind) {
    return kind == REGEX_STAR || kind == REGEX_OPTION;
}

static Piece measure(const Layout *l, const RegexNode *node) {
    if (node->left == NONE)
        return (Piece){.width = l->pitch, .above = 1};
    Piece a = l->pieces[node->left];
    Piece b = node->right == NONE ? (Piece){0} : l->pieces[node->right];
    if (node->kind == REGEX_CONCAT)
        return (Piece){a.width + b.width, MAX(a.above, b.above), MAX(a.below, b.below), {0}};
    uint32_t width = MAX(a.width, b.width) + 2 * l->pitch;
    if (node->kind == REGEX_UNION)
        return (Piece){width, a.above + a.below + 1, b.above + b.below, {0}};
    return (Piece){width, a.above + loops(node->kind), a.below + bypasses(node->kind), {0}};
}

static void place_operands(Layout *l, const RegexNode *node, Point at) {
    if (node->left == NONE)
        return;
    Piece *a = &l->pieces[node->left];
    a->start = (Point){at.x + (node->kind == REGEX_CONCAT ? 0 : l->pitch), at.y};
    if (node->kind == REGEX_CONCAT)
        l->pieces[node->right].start = (Point){at.x + a->width, at.y};
    if (node->kind == REGEX_UNION) {
        a->start.y -= a->below + 1;
        l->pieces[node->right].start = (Point){a->start.x, at.y + l->pieces[node->right].above};
    }
}

static void stroke(Layout *l, Point from, Point to, StrokeKind kind) {
    PUSH(l->v->arena, l->figure.strokes, {from, to, kind, l->light});
}

static void put(Layout *l, Point at, Line line) {
    Figure_put(l->v->arena, &l->figure, at, Line_about(line, (Fact){0}, l->light),
               Line_width(line));
}

static uint32_t name_width(const Layout *l, MachineStateId state) {
    return Text_width(l->e->thompson->nfa.names.at[state]) + 2;
}

/* Draws an arc that goes right. It changes its row at the column `bend`. */
static void draw_arc(Layout *l, MachineStateId from, MachineStateId to, uint32_t bend, Line label) {
    Point a = l->places[from];
    Point b = l->places[to];
    stroke(l, (Point){a.x + name_width(l, from), a.y}, (Point){bend, a.y}, STROKE_PLAIN);
    if (a.y != b.y)
        stroke(l, (Point){bend, a.y}, (Point){bend, b.y}, STROKE_PLAIN);
    stroke(l, (Point){bend, b.y}, b, STROKE_ARROW);
    put(l, (Point){a.x + l->state_width + 1, (bend == a.x + l->state_width ? b.y : a.y) - 1},
        label);
}

/* Draws an empty arc that leaves the row `y` at one column, and comes back at another. */
static void draw_detour(Layout *l, uint32_t y, Point from, uint32_t to) {
    uint32_t middle = (from.x + to) / 2;
    bool goes_right = from.x < to;
    uint32_t width = Line_width(Show_empty(l->v));
    stroke(l, (Point){from.x, y}, from, STROKE_PLAIN);
    stroke(l, from, (Point){goes_right ? middle - 1 : middle + width, from.y}, STROKE_ARROW);
    put(l, (Point){middle, from.y}, Show_empty(l->v));
    stroke(l, (Point){goes_right ? middle + width + 1 : middle - 2, from.y}, (Point){to, from.y},
           STROKE_PLAIN);
    stroke(l, (Point){to, from.y}, (Point){to, y}, STROKE_PLAIN);
}

static void draw_node(Layout *l, RegexId id) {
    const RegexNode *node = &l->e->regex.at[id];
    Piece own = l->pieces[id];
    Range states = l->e->thompson->states[id];
    uint32_t fork = own.start.x + l->state_width;
    uint32_t join = own.start.x + own.width - 2;
    l->places[states.first] = own.start;
    l->places[states.end - 1] = (Point){own.start.x + own.width, own.start.y};
    if (node->left == NONE && node->kind != REGEX_NOTHING)
        draw_arc(l, states.first, states.end - 1, fork,
                 Line_head(l->v, RegexTree_sign(l->v, node), LONGEST_LABEL));
    const RegexId operands[] = {node->left, node->right};
    for (uint32_t i = 0;
         i < COUNT_OF(operands) && operands[i] != NONE && node->kind != REGEX_CONCAT; i++) {
        Range inner = l->e->thompson->states[operands[i]];
        draw_arc(l, states.first, inner.first, fork, Show_empty(l->v));
        draw_arc(l, inner.end - 1, states.end - 1, join, Show_empty(l->v));
    }
    if (loops(node->kind))
        draw_detour(l, own.start.y, (Point){fork + own.width - l->pitch, own.start.y - own.above},
                    own.start.x + l->pitch - 2);
    if (bypasses(node->kind))
        draw_detour(l, own.start.y, (Point){fork, own.start.y + own.below}, join);
}

static void draw_states(Layout *l, bool is_whole, Indices lit) {
    const Machine *nfa = &l->e->thompson->nfa;
    for (MachineStateId state = 0; state < nfa->names.count; state++) {
        bool accepts = is_whole && Machine_accepts(nfa, state);
        l->light = l->v->is_screen && Indices_find(&lit, state) != NONE ? LIGHT_NEW : LIGHT_NONE;
        if (l->places[state].x > 0)
            put(l, l->places[state],
                Line_of(l->v, ROLE_STATE,
                        Text_format(l->v->arena, accepts ? "((%s))" : (l->light ? "[%s]" : "(%s)"),
                                    nfa->names.at[state])));
    }
    l->light = LIGHT_NONE;
    if (is_whole)
        stroke(l, (Point){0, l->places[0].y}, l->places[0], STROKE_ARROW);
}

Figure ThompsonFigure_draw(const View *v, RegexId end, Indices lit) {
    const Expression *e = Regular_expression(v->c);
    uint32_t count = e->thompson->nfa.names.count;
    Layout l = {.v = v,
                .e = e,
                .pieces = NEW_ARRAY(v->arena, Piece, e->regex.count),
                .places = NEW_ARRAY(v->arena, Point, count)};
    uint32_t label_width = Line_width(Show_empty(v));
    FOR_EACH (const RegexNode, node, e->regex)
        label_width = MAX(label_width, MIN(Line_width(RegexTree_sign(v, node)), LONGEST_LABEL));
    l.state_width = MAX(name_width(&l, count - 1), 4);
    l.pitch = l.state_width + label_width + 3;
    for (RegexId id = 0; id < e->regex.count; id++)
        l.pieces[id] = measure(&l, &e->regex.at[id]);
    Piece *whole = &l.pieces[e->regex.count - 1];
    whole->start = (Point){MARGIN, whole->above};
    for (RegexId id = e->regex.count; id-- > 0;)
        place_operands(&l, &e->regex.at[id], l.pieces[id].start);
    for (RegexId id = 0; id < end; id++) {
        l.light = v->is_screen && v->at.step == id + 1 ? LIGHT_NEW : LIGHT_NONE;
        draw_node(&l, id);
    }
    draw_states(&l, end == e->regex.count, lit);
    l.figure.width = MARGIN + whole->width + l.state_width + 2;
    l.figure.height = whole->above + whole->below + 1;
    return l.figure;
}

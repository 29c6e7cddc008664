#include "model/regular/elimination.h"

#include "base/text.h"

static const Label EMPTY = {REGEX_EMPTY, "ε", true, NULL, NULL};

static bool are_same(const Label *a, const Label *b) {
    return Text_equal(a->text, b->text);
}

static const char *inside(Arena *arena, const Label *label, RegexKind outer) {
    bool is_weaker =
        label->kind == REGEX_UNION || (label->kind == REGEX_CONCAT && outer == REGEX_STAR);
    return is_weaker && outer != REGEX_UNION ? Text_format(arena, "(%s)", label->text)
                                             : label->text;
}

static const Label *make(Arena *arena, RegexKind kind, const Label *left, const Label *right) {
    enum { LONGEST = 1000000 };
    Label label = {.kind = kind, .is_nullable = true, .left = left, .right = right};
    const char *sign = kind == REGEX_UNION ? "|" : (right ? "" : "*");
    label.text = Text_format(arena, "%s%s%s", inside(arena, left, kind), sign,
                             right ? inside(arena, right, kind) : "");
    if (right)
        label.is_nullable = kind == REGEX_UNION ? left->is_nullable || right->is_nullable
                                                : left->is_nullable && right->is_nullable;
    if (strlen(label.text) > LONGEST)
        Budget_stop(Arena_budget(arena), STOP_WORK_LIMIT);
    return Arena_copy(arena, &label, sizeof label);
}

/* Gives r for ε|r. The empty string always stands first in a union. */
static const Label *without_empty(const Label *label) {
    return label->kind == REGEX_UNION && label->left->kind == REGEX_EMPTY ? label->right : label;
}

/* Gives r* for r r* and for r* r, and else NULL. */
static const Label *star_of_plus(const Label *label) {
    if (label->kind != REGEX_CONCAT)
        return NULL;
    if (label->right->kind == REGEX_STAR && are_same(label->left, label->right->left))
        return label->right;
    return label->left->kind == REGEX_STAR && are_same(label->right, label->left->left)
               ? label->left
               : NULL;
}

static const Label *star(Arena *arena, const Label *label) {
    label = without_empty(label);
    if (label->kind == REGEX_EMPTY || label->kind == REGEX_STAR)
        return label;
    return star_of_plus(label) ? star_of_plus(label) : make(arena, REGEX_STAR, label, NULL);
}

static bool is_absorbed(const Label *label, const Label *by) {
    return label->kind == REGEX_EMPTY ||
           (by->kind == REGEX_STAR && label->is_nullable &&
            (are_same(label, by) || are_same(without_empty(label), by->left)));
}

static const Label *concat(Arena *arena, const Label *a, const Label *b) {
    if (is_absorbed(a, b))
        return b;
    return is_absorbed(b, a) ? a : make(arena, REGEX_CONCAT, a, b);
}

static const Label *optional(Arena *arena, const Label *label) {
    if (label->is_nullable)
        return label;
    return star_of_plus(label) ? star_of_plus(label) : make(arena, REGEX_UNION, &EMPTY, label);
}

static bool covers(const Label *whole, const Label *part) {
    for (; whole->kind == REGEX_UNION; whole = whole->left)
        if (are_same(whole, part) || are_same(whole->right, part))
            return true;
    return are_same(whole, part) || (whole->kind == REGEX_STAR && are_same(whole->left, part));
}

static const Label *either(Arena *arena, const Label *a, const Label *b) {
    if (a->kind == REGEX_EMPTY || b->kind == REGEX_EMPTY)
        return optional(arena, a->kind == REGEX_EMPTY ? b : a);
    const Label *left = without_empty(a);
    const Label *right = without_empty(b);
    const Label *both = left;
    if (covers(right, left))
        both = right;
    else if (!covers(left, right))
        both = make(arena, REGEX_UNION, left, right);
    return left != a || right != b ? optional(arena, both) : both;
}

typedef struct {
    Arena *arena;
    Elimination *e;
    Indices living; /* edges */
} Work;

static void add_edge(Work *w, MachineStateId from, MachineStateId to, const Label *label) {
    Elimination *e = w->e;
    Budget_spend(Arena_budget(w->arena), 1 + w->living.count / 4);
    for (uint32_t i = 0; i < w->living.count; i++) {
        LabelledEdge *old = &e->edges.at[w->living.at[i]];
        if (old->from != from || old->to != to)
            continue;
        label = either(w->arena, old->label, label);
        old->died = e->order.count;
        w->living.at[i] = LAST(w->living);
        w->living.count--;
        break;
    }
    PUSH(w->arena, w->living, e->edges.count);
    PUSH(w->arena, e->edges, {from, to, label, e->order.count, NONE});
}

/* The state with the fewest paths through it goes first, which keeps the expressions short. */
static MachineStateId cheapest(const Work *w, const bool *is_gone) {
    uint32_t count = w->e->machine->names.count;
    Arena *scratch = Arena_new(w->arena);
    uint64_t *in = NEW_ARRAY(scratch, uint64_t, count + 2);
    uint64_t *out = NEW_ARRAY(scratch, uint64_t, count + 2);
    FOR_EACH (const uint32_t, id, w->living) {
        const LabelledEdge *edge = &w->e->edges.at[*id];
        in[edge->to] += edge->from != edge->to;
        out[edge->from] += edge->from != edge->to;
    }
    MachineStateId best = NONE;
    for (MachineStateId state = count; state-- > 0;)
        if (!is_gone[state] && (best == NONE || in[state] * out[state] < in[best] * out[best]))
            best = state;
    Budget_spend(Arena_budget(scratch), count);
    Arena_free(scratch);
    return best;
}

static void take_out(Work *w, MachineStateId state) {
    Elimination *e = w->e;
    PUSH(w->arena, e->order, state);
    VEC(LabelledEdge) touching = {0};
    const Label *loop = &EMPTY;
    uint32_t kept = 0;
    FOR_EACH (const uint32_t, id, w->living) {
        LabelledEdge *edge = &e->edges.at[*id];
        if (edge->from != state && edge->to != state) {
            w->living.at[kept++] = *id;
            continue;
        }
        edge->died = e->order.count;
        if (edge->from == edge->to)
            loop = star(w->arena, edge->label);
        else
            PUSH(w->arena, touching, *edge);
    }
    w->living.count = kept;
    FOR_EACH (const LabelledEdge, in, touching)
        FOR_EACH (const LabelledEdge, out, touching)
            if (in->to == state && out->from == state)
                add_edge(w, in->from, out->to,
                         concat(w->arena, concat(w->arena, in->label, loop), out->label));
}

const Elimination *Elimination_run(Arena *arena, const Machine *m) {
    Work w = {arena, NEW(arena, Elimination), {0}};
    uint32_t count = m->names.count;
    w.e->machine = m;
    add_edge(&w, count, m->start, &EMPTY);
    FOR_EACH (const Arc, arc, m->arcs) {
        Label letter = arc->on == NONE
                           ? EMPTY
                           : (Label){.kind = REGEX_LETTERS,
                                     .text = Regex_letter_text(arena, m->letters.at[arc->on])};
        add_edge(&w, arc->from, arc->to, Arena_copy(arena, &letter, sizeof letter));
    }
    for (MachineStateId state = 0; state < count; state++)
        if (Machine_accepts(m, state))
            add_edge(&w, state, count + 1, &EMPTY);
    bool *is_gone = NEW_ARRAY(arena, bool, count);
    while (w.e->order.count < count) {
        take_out(&w, cheapest(&w, is_gone));
        is_gone[LAST(w.e->order)] = true;
    }
    w.e->result = w.living.count > 0 ? w.e->edges.at[w.living.at[0]].label->text : "∅";
    return w.e;
}

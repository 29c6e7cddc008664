#include "topics/automaton/automaton_diagram.h"

#include "model/lr/lr_construction.h"
#include "present/figure/diagram.h"
#include "present/figure_sheet.h"
#include "present/show.h"
#include "topics/automaton/item_facts.h"
#include "topics/automaton/show_item.h"
#include "topics/automaton/show_state.h"
#include "topics/automaton/state_sheet.h"

/* Beyond the first, only the neighbourhood of the focus is drawn, with the other limits. */
enum { MOST_STATES = 120, MOST_ROWS = 8, MOST_EDGES = 8, MOST_STATES_ON_PAPER = 3000 };

typedef struct {
    const View *v;
    View last; /* of the phase, for which the room is kept */
    AutomatonScene scene;
    Drawing drawing;
    bool is_part;
    Indices states; /* by node */
    Diagram diagram;
} Drawer;

static bool has_conflict(const View *v, const Automaton *a, StateId state) {
    Indices entries = {0};
    FOR_EACH (const Cell, cell, v->c->table->conflicts) {
        if (cell->row != state || a != Lr_of(v->c)->automaton)
            continue;
        Table_find(v->arena, v->c->table, *cell, false, &entries);
        Indices_sort(&entries);
        if (v->c->table->entries.at[entries.at[1]].born <= v->at.step)
            return true;
    }
    return false;
}

/* While states are merged, each member says which state it has become. */
static Line title_of(const View *v, const Automaton *a, StateId state) {
    const Merge *merge = Lr_of(v->c)->merge;
    Line title = Show_state(v, a, state);
    if (has_conflict(v, a, state))
        return CAT(v, title, Show_text(v, " "), Line_of(v, ROLE_BAD, _("conflict")));
    if (!merge)
        return title;
    Indices members = Groups_at(merge->members, a == merge->automaton ? state : merge->home[state]);
    if (members.count == 1 || MAX(merge->joined[members.at[1]],
                                  a == merge->automaton ? 0 : merge->joined[state]) > v->at.step)
        return title;
    if (a == merge->automaton)
        return merge->named_after_members ? StateSheet_title(v, a, state) : title;
    return CAT(v, title, Show_sign(v, " ⇒ "), Show_state(v, merge->automaton, merge->home[state]));
}

static void add_row(const Drawer *d, DiagramNode *node, Line now, Line last, bool is_there) {
    uint32_t width = Line_width(last);
    node->width = MAX(node->width, width);
    node->height++;
    if (is_there)
        PUSH(d->v->arena, node->rows, now);
}

static void add_items(const Drawer *d, DiagramNode *node, const State *state) {
    const Automaton *a = d->scene.a;
    Range items = {state->items.first,
                   d->drawing.detail == DETAIL_ALL ? state->items.end : state->kernel_end};
    ItemId end = d->is_part ? MIN(items.end, items.first + MOST_ROWS) : items.end;
    for (ItemId item = items.first; item < end; item++) {
        bool is_there = a->items.at[item].born <= d->v->at.step;
        if (item == state->kernel_end && d->drawing.is_in_cells)
            add_row(d, node, (Line){0}, (Line){0}, is_there);
        if (item == state->kernel_end)
            node->lower_part = node->height;
        add_row(d, node, is_there ? Show_item(d->v, a, item) : (Line){0},
                Show_item(&d->last, a, item), is_there);
    }
    if (end < items.end)
        add_row(d, node, Show_more(d->v, items.end - end), Show_more(d->v, items.end - end),
                a->items.at[items.end - 1].born <= d->v->at.step);
}

static Light edge_light(const Drawer *d, StateId from, EdgeId id) {
    const Edge *edge = &d->scene.a->edges.at[id];
    for (uint32_t i = 1; d->scene.is_path && i < d->scene.lit.count; i++)
        if (d->scene.lit.at[i - 1] == from && d->scene.lit.at[i] == edge->target)
            return LIGHT_PREMISE;
    bool is_new = View_is_news(d->v, edge->born) && View_step(d->v).kind != &STEP_OPEN;
    return View_light(d->v, Fact_in(d->v->c, d->scene.a, &EDGE_FACT, id, 0), is_new);
}

static void add_edge(Drawer *d, uint32_t node, EdgeId id, bool may_find) {
    const View *v = d->v;
    const Automaton *a = d->scene.a;
    const Edge *edge = &a->edges.at[id];
    StateId from = d->states.at[node];
    bool finds = may_find && a->states.at[edge->target].parent == from;
    if (finds)
        PUSH(v->arena, d->states, edge->target);
    Light light = edge_light(d, from, id);
    PUSH(v->arena, d->diagram.at[node].edges,
         {.target = finds ? d->states.count - 1 : (edge->target == from ? node : NONE),
          .finds_target = finds,
          .label =
              Line_about(Show_symbol(v, edge->symbol), Fact_in(v->c, a, &EDGE_FACT, id, 0), light),
          .name = Show_state(v, a, edge->target),
          .light = light,
          .is_hidden = edge->born > v->at.step});
}

/* A part is the focus, the edge that found it, and the latest of its own edges. */
static void add_edges(Drawer *d, uint32_t node) {
    const Automaton *a = d->scene.a;
    StateId state = d->states.at[node];
    Range edges = a->states.at[state].edges;
    if (d->is_part && state != d->scene.focus) {
        if (node == 0)
            add_edge(d, node, Automaton_find_edge(a, state, a->states.at[d->scene.focus].symbol),
                     true);
        return;
    }
    while (d->is_part && edges.end - edges.first > MOST_EDGES &&
           a->edges.at[edges.first + MOST_EDGES].born <= d->v->at.step && !d->v->at.is_finished)
        edges.first += MOST_EDGES;
    edges.end = d->is_part ? MIN(edges.end, edges.first + MOST_EDGES) : edges.end;
    FOR_RANGE (edge, edges)
        add_edge(d, node, edge, true);
}

static void add_node(Drawer *d, StateId id) {
    const Automaton *a = d->scene.a;
    Light lit = Indices_find(&d->scene.lit, id) != NONE ? LIGHT_PREMISE : LIGHT_NONE;
    DiagramNode node = {.title = title_of(d->v, a, id),
                        .lower_part = NONE,
                        .width = Line_width(title_of(&d->last, a, id)),
                        .light = id == d->scene.focus ? LIGHT_NEW : lit,
                        .is_alarming = has_conflict(d->v, a, id),
                        .is_hidden = a->states.at[id].born > d->v->at.step};
    if (d->drawing.detail == DETAIL_NAMES) {
        add_row(d, &node, node.title, (Line){0}, true);
        node.title = (Line){0};
    } else {
        add_items(d, &node, &a->states.at[id]);
    }
    PUSH(d->v->arena, d->diagram, node);
}

static Drawer describe(const View *v, AutomatonScene scene, Drawing drawing) {
    Drawer d = {.v = v,
                .last = *v,
                .scene = scene,
                .drawing = drawing,
                .is_part = !drawing.is_whole && scene.a->states.count > MOST_STATES};
    d.last.at.step = History_phase_around(&v->c->history, v->at.step).end - 1;
    d.last.at.is_finished = true;
    d.last.premises = (Facts){0};
    d.scene.focus = d.is_part && scene.focus == NONE ? 0 : scene.focus;
    PUSH(v->arena, d.states,
         d.is_part && d.scene.focus > 0 ? scene.a->states.at[d.scene.focus].parent : 0);
    for (uint32_t node = 0; node < d.states.count; node++) {
        add_node(&d, d.states.at[node]);
        add_edges(&d, node);
    }
    return d;
}

static Figure draw(const Drawer *d) {
    return Diagram_draw(d->v, d->diagram, Indices_find(&d->states, d->scene.focus));
}

Figure AutomatonDiagram_whole(const View *v, Drawing drawing) {
    View done = View_of(*v, v->c);
    const Automaton *a = Lr_of(v->c)->automaton;
    if (a->states.count > (drawing.is_whole ? MOST_STATES_ON_PAPER : MOST_STATES))
        return (Figure){0};
    Drawer d = describe(&done, (AutomatonScene){.a = a, .focus = NONE}, drawing);
    return draw(&d);
}

typedef struct {
    Sheet sheet;
    AutomatonScene scene;
    Detail detail;
} DiagramSheet;

static Sheet *sheet_in_detail(const View *v, AutomatonScene scene, Detail detail);

static Sheet *briefer(const Sheet *sheet) {
    const DiagramSheet *self = (const DiagramSheet *)sheet;
    Sheet *next = sheet_in_detail(&sheet->v, self->scene, self->detail + 1);
    next->footer = sheet->footer;
    return next;
}

static Sheet *sheet_in_detail(const View *v, AutomatonScene scene, Detail detail) {
    static const char *const TITLES[] = {[DETAIL_ALL] = N_("Automaton"),
                                         [DETAIL_SOME] = N_("Automaton, by kernel"),
                                         [DETAIL_NAMES] = N_("Automaton, by name")};
    View brief = *v;
    brief.most = v->short_names ? v->most : 3;
    Drawer d = describe(&brief, scene, (Drawing){.detail = detail, .is_in_cells = !v->is_slide});
    Line title = d.is_part
                     ? SAY(v, _("Automaton, around {1}"), Show_state(v, scene.a, d.scene.focus))
                     : Line_prose(v, _(TITLES[detail]));
    DiagramSheet *self = NEW(v->arena, DiagramSheet);
    *self = (DiagramSheet){*FigureSheet_make(v, title, draw(&d)), scene, detail};
    self->sheet.briefer = detail < DETAIL_NAMES ? briefer : NULL;
    return &self->sheet;
}

Sheet *AutomatonDiagram_sheet(const View *v, AutomatonScene scene) {
    return sheet_in_detail(v, scene, DETAIL_ALL);
}

Sheet *AutomatonDiagram_of_states(const View *v, const Automaton *a, StateId focus,
                                  StateId source) {
    AutomatonScene scene = {.a = a, .focus = focus};
    if (source != NONE)
        PUSH(v->arena, scene.lit, source);
    return AutomatonDiagram_sheet(v, scene);
}

#include "topics/automaton/nfa_sheet.h"

#include "model/lr/item_nfa.h"
#include "present/figure/diagram.h"
#include "present/figure_sheet.h"
#include "present/sheet.h"
#include "present/show.h"
#include "topics/grammar/production_fact.h"

/* The states are the steps of its phase, which comes just before that of the item sets. */
static Range steps_of(const Construction *c) {
    uint32_t phase = 0;
    while (c->history.phases.at[phase].end - c->history.phases.at[phase].first < 2 ||
           History_at(&c->history, c->history.phases.at[phase].first + 1).kind != &STEP_NFA_ITEM)
        phase++;
    return (Range){c->history.phases.at[phase].first + 1, c->history.phases.at[phase].end - 1};
}

Nfa Nfa_of(const View *v) {
    Range steps = steps_of(v->c);
    Nfa nfa = {steps.first, steps.end - steps.first, Arena_nones(v->arena, v->g->after_dot.count)};
    FOR_RANGE (step, steps)
        nfa.numbers[History_at(&v->c->history, step).fact] = step - steps.first;
    return nfa;
}

static Step step_of(const View *v, const Nfa *nfa, uint32_t state) {
    return History_at(&v->c->history, nfa->first + state);
}

Line Nfa_state_name(const View *v, uint32_t state) {
    return CAT(v, Line_of(v, ROLE_STATE, "q"), Line_as(Show_subscript(v, state), ROLE_STATE));
}

static TaskStep birth(const View *v, Fact fact) {
    return steps_of(v->c).first + fact.id;
}

static Facts premises(const View *v, Fact fact) {
    Step step = History_at(&v->c->history, birth(v, fact));
    Facts facts = Facts_of(v->arena, ProductionFact_of(Core_production(v->g, step.fact)));
    if (step.cause != NONE)
        Facts_add(v->arena, &facts, Fact_of(&NFA_FACT, Nfa_of(v).numbers[step.cause], 0));
    return facts;
}

static Line statement(const View *v, Fact fact) {
    return CAT(v, Nfa_state_name(v, fact.id), Show_sign(v, " = ["),
               Show_core(v, History_at(&v->c->history, birth(v, fact)).fact), Show_sign(v, "]"));
}

const FactKind NFA_FACT = {"nfa", birth, premises, statement, NULL};

Line Nfa_state_list(const View *v, const Nfa *nfa, Indices cores) {
    Line line = {0};
    for (uint32_t i = 0; i < MIN(cores.count, v->most); i++)
        Line_list(v, &line, ", ", Nfa_state_name(v, nfa->numbers[cores.at[i]]));
    if (cores.count > v->most)
        Line_list(v, &line, " ", Show_more(v, cores.count - v->most));
    return line;
}

typedef struct {
    Sheet sheet;
    Nfa nfa;
    Indices lit; /* cores */
} NfaSheet;

static bool is_done(const View *v, const Nfa *nfa, uint32_t state) {
    return nfa->first + state <= v->at.step;
}

/* A state is there from when an edge first leads to it. */
static bool is_found(const View *v, const Nfa *nfa, uint32_t state) {
    CoreId cause = step_of(v, nfa, state).cause;
    return cause == NONE || is_done(v, nfa, nfa->numbers[cause]);
}

static Light light_of(const View *v, const Nfa *nfa, uint32_t state, const Indices *lit) {
    Light light = View_light(v, Fact_of(&NFA_FACT, state, 0), View_is_news(v, nfa->first + state));
    return light == LIGHT_NONE && v->is_screen &&
                   Indices_find(lit, step_of(v, nfa, state).fact) != NONE
               ? LIGHT_PREMISE
               : light;
}

static void make_row(const Sheet *sheet, const View *v, uint32_t state, Line *cells) {
    const NfaSheet *self = (const NfaSheet *)sheet;
    CoreId core = step_of(v, &self->nfa, state).fact;
    Light light = light_of(v, &self->nfa, state, &self->lit);
    bool has_edges = is_done(v, &self->nfa, state);
    cells[0] = CAT(v, Show_light(v, light), Nfa_state_name(v, state));
    cells[1] =
        Line_about(Show_core(v, core), has_edges ? Fact_of(&NFA_FACT, state, 0) : (Fact){0}, light);
    if (!has_edges || Core_next(v->g, core) == NONE)
        return;
    cells[2] = CAT(v, Show_symbol(v, Core_next(v->g, core)), Show_sign(v, ": "),
                   Nfa_state_name(v, self->nfa.numbers[core + 1]));
    cells[3] = Nfa_state_list(v, &self->nfa, ItemNfa_empty_edges(v->arena, v->g, core));
}

Sheet *NfaSheet_make(const View *v, Indices lit) {
    NfaSheet *self = SHEET_NEW(NfaSheet, v, Line_prose(v, _("NFA of items")), 4);
    Sheet *sheet = &self->sheet;
    self->nfa = Nfa_of(v);
    self->lit = lit;
    SHEET_HEAD(sheet, {0}, Line_prose(v, _("item")), Line_prose(v, _("edge")), Show_empty(v));
    sheet->make = make_row;
    sheet->fixed = 1;
    sheet->row_count = self->nfa.count;
    Sheet_steady(sheet, self->nfa.first + self->nfa.count);
    while (!is_found(v, &self->nfa, sheet->row_count - 1))
        sheet->row_count--;
    sheet->focus_row =
        v->at.step - self->nfa.first < self->nfa.count ? v->at.step - self->nfa.first : NONE;
    sheet->focus_row = lit.count > 0 ? self->nfa.numbers[LAST(lit)] : sheet->focus_row;
    return sheet;
}

static void add_edge(const View *v, const Nfa *nfa, DiagramNode *node, uint32_t state,
                     CoreId target, Line label) {
    uint32_t to = nfa->numbers[target];
    bool finds = step_of(v, nfa, to).cause == step_of(v, nfa, state).fact;
    PUSH(v->arena, node->edges,
         {.target = finds || to == state ? to : NONE,
          .finds_target = finds,
          .label = label,
          .name = Nfa_state_name(v, to),
          .light = node->light == LIGHT_NEW ? LIGHT_NEW : LIGHT_NONE,
          .is_hidden = !is_done(v, nfa, state)});
}

static Figure draw(const View *v) {
    enum { MOST_STATES = 400 };
    Nfa nfa = Nfa_of(v);
    Diagram diagram = {0};
    uint32_t focus = v->at.step - nfa.first;
    /* Without production 0 there are several start states, which a diagram cannot have. */
    if (nfa.count > MOST_STATES || Grammar_start_productions(v->g).count > 1)
        return (Figure){0};
    for (uint32_t state = 0; state < nfa.count; state++) {
        CoreId core = step_of(v, &nfa, state).fact;
        DiagramNode node = {.title = Nfa_state_name(v, state),
                            .lower_part = NONE,
                            .height = 1,
                            .light = light_of(v, &nfa, state, &(Indices){0}),
                            .is_hidden = !is_found(v, &nfa, state)};
        PUSH(v->arena, node.rows, Show_core(v, core));
        node.width = MAX(Line_width(node.title), Line_width(node.rows.at[0]));
        if (Core_next(v->g, core) != NONE)
            add_edge(v, &nfa, &node, state, core + 1, Show_symbol(v, Core_next(v->g, core)));
        Indices targets = ItemNfa_empty_edges(v->arena, v->g, core);
        FOR_EACH (const CoreId, target, targets)
            add_edge(v, &nfa, &node, state, *target, Show_empty(v));
        PUSH(v->arena, diagram, node);
    }
    return Diagram_draw(v, diagram, focus < nfa.count ? focus : NONE);
}

Sheet *NfaSheet_diagram(const View *v) {
    Figure figure = draw(v);
    return figure.width > 0 ? FigureSheet_make(v, Line_prose(v, _("NFA of items")), figure)
                            : NfaSheet_make(v, (Indices){0});
}

Figure NfaSheet_figure(const View *v, Drawing drawing) {
    (void)drawing;
    View done = View_of(*v, v->c);
    return draw(&done);
}

/* From a machine to an expression, a state at a time. */

#include "topics/regular/regular.h"
#include "topics/regular/show_machine.h"

/* The fact is the turn. */
static const StepKind STEP_TAKE_OUT = {"state taken out"};

static const Elimination *elimination_of(const View *v) {
    return Regular_of(v->c)->elimination;
}

static Line state_name(const View *v, MachineStateId state) {
    const Machine *m = elimination_of(v)->machine;
    if (state < m->names.count)
        return Show_machine_state(v, m, state);
    return Line_prose(v, state == m->names.count ? _("start") : _("end"));
}

static TaskStep birth(const View *v, Fact fact) {
    return Regular_of(v->c)->elimination_begins + elimination_of(v)->edges.at[fact.id].born;
}

/* An edge comes from the one that it replaces, and from those through the state that goes. */
static Facts premises(const View *v, Fact fact) {
    const Elimination *e = elimination_of(v);
    LabelledEdge own = e->edges.at[fact.id];
    Facts facts = {0};
    for (uint32_t id = 0; own.born > 0 && id < fact.id; id++) {
        LabelledEdge edge = e->edges.at[id];
        MachineStateId gone = e->order.at[own.born - 1];
        if (edge.died == own.born && edge.born < own.born &&
            (edge.from == own.from || edge.from == gone) && (edge.to == own.to || edge.to == gone))
            Facts_add(v->arena, &facts, Fact_of(fact.kind, id, 0));
    }
    return facts;
}

static Line statement(const View *v, Fact fact) {
    LabelledEdge edge = elimination_of(v)->edges.at[fact.id];
    return SAY(v, _("{1} leads from {2} to {3}"),
               Line_head(v, Line_of(v, ROLE_TERMINAL, edge.label->text), 40),
               state_name(v, edge.from), state_name(v, edge.to));
}

static const FactKind EDGE_FACT = {"edge with an expression", birth, premises, statement, NULL};

static Line name(const View *v) {
    return Line_prose(v, _("Expression"));
}

static void build(Construction *c) {
    RegularConstruction *self = (RegularConstruction *)c;
    self->elimination = Elimination_run(c->arena, self->latest);
    self->elimination_begins = History_count(&c->history);
    History_open(&c->history);
    History_record_all(&c->history, &STEP_TAKE_OUT, (Range){1, self->latest->names.count + 1}, 0);
    History_close(&c->history);
}

static Line opening(const View *v, Step step) {
    (void)step;
    return SAY(v,
               _("*Taking states out.* An edge may now carry an expression. A new start and a new "
                 "end are joined on by {1} edges. Then the old states go one by one, the one with "
                 "the fewest paths through it first."),
               Show_empty(v));
}

static Line taking_out(const View *v, Step step) {
    const Elimination *e = elimination_of(v);
    MachineStateId state = e->order.at[step.fact - 1];
    FOR_EACH (const LabelledEdge, edge, e->edges)
        if (edge->born == step.fact)
            return SAY(v,
                       _("{1} goes. Each path through it becomes one edge: the way in, its loop "
                         "with a star if it has one, and the way out. An edge that is there "
                         "already is joined by |."),
                       state_name(v, state));
    return SAY(v, _("{1} just goes, since no path leads through it."), state_name(v, state));
}

static Line closing(const View *v, Step step) {
    (void)step;
    return SAY(v, _("*Done.* What leads from the start to the end is the expression: {1}"),
               Line_head(v, Line_of(v, ROLE_TERMINAL, elimination_of(v)->result),
                         v->is_screen ? 150 : NONE));
}

static Facts added(const View *v, Step step) {
    enum { MOST = 8 };
    Facts facts = {0};
    for (uint32_t id = 0; id < elimination_of(v)->edges.count && facts.count < MOST; id++)
        if (elimination_of(v)->edges.at[id].born == step.fact)
            Facts_add(v->arena, &facts, Fact_of(&EDGE_FACT, id, 0));
    return facts;
}

static Line taking_out_with_results(const View *v, Step step) {
    Line line = taking_out(v, step);
    Facts facts = v->is_screen ? (Facts){0} : added(v, step);
    FOR_EACH (const Fact, fact, facts)
        Line_list(v, &line, " ", SAY(v, "{1}.", statement(v, *fact)));
    return line;
}

static const StepRule STEPS[] = {{&STEP_OPEN, opening, NULL},
                                 {&STEP_TAKE_OUT, taking_out_with_results, added},
                                 {&STEP_CLOSE, closing, NULL},
                                 {0}};

static Sheet *edges_after(const View *v, uint32_t turn, const char *title) {
    enum { MOST_ROWS = 500 };
    const Elimination *e = elimination_of(v);
    Sheet *sheet = Sheet_new(v, Line_prose(v, title), 2);
    for (uint32_t id = 0; id < e->edges.count && sheet->row_count < MOST_ROWS; id++) {
        LabelledEdge edge = e->edges.at[id];
        if (edge.born > turn || edge.died <= turn)
            continue;
        Fact fact = Fact_of(&EDGE_FACT, id, 0);
        Light light = View_light(v, fact, edge.born > 0 && View_is_news(v, birth(v, fact)));
        SHEET_ADD(sheet,
                  CAT(v, Show_light(v, light), state_name(v, edge.from), Show_sign(v, " → "),
                      state_name(v, edge.to)),
                  Line_about(Line_head(v, Line_of(v, ROLE_TERMINAL, edge.label->text), 200), fact,
                             light));
    }
    return sheet;
}

static Scene scene(const View *v) {
    uint32_t turn = v->at.step - v->at.steps.first;
    if (View_step(v).kind != &STEP_TAKE_OUT)
        return (Scene){
            .columns = {{MachineSheet_any(v, elimination_of(v)->machine, (Indices){0}), NULL},
                        {edges_after(v, turn, _("Edges")), NULL}},
            .main = 1};
    return (Scene){.columns = {{edges_after(v, turn - 1, _("Before this step")), NULL},
                               {edges_after(v, turn, _("After this step")), NULL}},
                   .is_even = true};
}

static void print(Document *d, const View *v) {
    Document_text(
        d, v, CAT(v, Show_sign(v, "r = "), Line_of(v, ROLE_TERMINAL, elimination_of(v)->result)));
}

static void print_blank(Document *d, const View *v) {
    enum { ROOM = 12 };
    d->put(d, v, &(Block){.kind = BLOCK_ROOM, .number = ROOM});
}

static void json(Json *j, const View *v) {
    Json_string(Json_key(j, "regex"), elimination_of(v)->result);
}

const Phase ELIMINATION_PHASE = {.name = name,
                                 .build = build,
                                 .steps = STEPS,
                                 .scene = scene,
                                 .print = print,
                                 .print_blank = print_blank,
                                 .json = json};

#include "topics/earley/earley_method.h"

#include "model/derive/earley_parse.h"
#include "present/document.h"
#include "present/json.h"
#include "present/lesson/reason.h"
#include "present/scene.h"
#include "present/show.h"
#include "topics/derive/tree_phase.h"
#include "topics/earley/earley_answers.h"
#include "topics/earley/earley_sets.h"
#include "topics/grammar/grammar_phase.h"
#include "topics/grammar/grammar_sheet.h"

static const Chart *chart_of(const View *v) {
    return EarleyParse_chart(v->parse);
}

static const EarleyItem *item_of(const View *v, EarleyItemId id) {
    return &chart_of(v)->items.at[id];
}

static Line show_item(const View *v, EarleyItemId id) {
    return EarleySets_show(v, EarleySets_part(chart_of(v), id));
}

static Line show_set_of(const View *v, EarleyItemId id) {
    return EarleySets_name(v, Chart_set_of(chart_of(v), id));
}

static Line name(const View *v) {
    return Line_prose(v, _("Sets"));
}

static Line title(const View *v) {
    return SAY(v, _("Earley sets for {1}"), Show_sentence(v, v->parse->request.sentence));
}

static Line opening(const View *v, Step step) {
    (void)step;
    return SAY(v,
               _("*A set for each position* in the input {1}. An item is a production with a dot, "
                 "and its origin: the position at which it began. What stands before the dot "
                 "derives the input from there to here."),
               Line_head(v, Show_sentence(v, v->parse->request.sentence), 30));
}

static Line starting(const View *v, Step step) {
    return SAY(v,
               _("*Start.* Nothing is read yet, and a whole {1} is expected: {2} begins with {3}."),
               Show_symbol(v, v->g->start), show_set_of(v, step.fact), show_item(v, step.fact));
}

static Line predicting(const View *v, Step step) {
    EarleyItemId before = item_of(v, step.fact)->before;
    return SAY(v,
               _("*Predict.* {1} expects {2}, which may begin right here. So add {3}, with this "
                 "position for its origin."),
               show_item(v, before), Show_symbol(v, Core_next(v->g, item_of(v, before)->core)),
               show_item(v, step.fact));
}

static Line scanning(const View *v, Step step) {
    EarleyItemId before = item_of(v, step.fact)->before;
    return SAY(v,
               _("*Scan.* {1} in {2} expects {3}, and that is next in the input. The dot moves "
                 "over it: {4} goes into {5}."),
               show_item(v, before), show_set_of(v, before),
               Show_symbol(v, Core_next(v->g, item_of(v, before)->core)), show_item(v, step.fact),
               show_set_of(v, step.fact));
}

static Line completing(const View *v, Step step) {
    EarleyItemId before = item_of(v, step.fact)->before;
    bool is_empty = item_of(v, step.cause)->origin == Chart_set_of(chart_of(v), step.fact);
    return SAY(v,
               is_empty ? _("*Complete.* By {1}, {2} derives the empty string here. {3} in this "
                            "same set waits for it, so add {4}.")
                        : _("*Complete.* By {1}, a whole {2} has been read since {5}. There {3} "
                            "waits for it, so add {4}."),
               show_item(v, step.cause),
               Show_symbol(v, Core_lhs(v->g, item_of(v, step.cause)->core)), show_item(v, before),
               show_item(v, step.fact), show_set_of(v, before));
}

static Line closing(const View *v, Step step) {
    (void)step;
    const Chart *chart = chart_of(v);
    uint32_t last = Chart_set_count(chart) - 1;
    Line set = EarleySets_name(v, last);
    if (last < chart->input.count)
        return SAY(v,
                   _("*Reject.* No item of {1} expects {2}, terminal number {3}, so the next set "
                     "would be empty."),
                   set, Show_symbol(v, chart->input.at[last]), Show_number(v, last + 1));
    Line whole = EarleySets_show(v, (Part){.id = Grammar_rhs(v->g, 0).count});
    return SAY(v,
               v->parse->outcome == OUTCOME_ACCEPTED
                   ? _("*Accept.* The last set, {1}, holds {2}: the whole input derives from the "
                       "start symbol.")
                   : _("*Reject.* The input is used up, but the last set, {1}, lacks {2}."),
               set, whole);
}

static Facts added(const View *v, Step step) {
    return Facts_of(v->arena, Fact_of(&EARLEY_FACT, step.fact, v->at.parse));
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL},
    {&STEP_EARLEY_START, starting, added},
    {&STEP_PREDICT, predicting, added},
    {&STEP_SCAN, scanning, added},
    {&STEP_COMPLETE, completing, added},
    {&STEP_CLOSE, closing, NULL},
    {0},
};

/* Shows the input with a dot at the position of the set. */
static Line position_in_input(const View *v, uint32_t set) {
    enum { EACH_SIDE = 14 };
    Symbols input = chart_of(v)->input;
    uint32_t before = MIN(set, EACH_SIDE);
    uint32_t after = MIN(input.count - set, EACH_SIDE);
    Line line = Line_of(v, ROLE_QUIET, Text_format(v->arena, " %s", _("input:")));
    if (before > 0)
        Line_list(v, &line, " ",
                  Line_tail(v, Show_symbols(v, (Symbols){input.at + set - before, before, 0}),
                            EACH_SIDE));
    Line_list(v, &line, " ", Show_sign(v, v->notation->dot));
    if (after > 0)
        Line_list(v, &line, " ",
                  Line_head(v, Show_symbols(v, (Symbols){input.at + set, after, 0}), EACH_SIDE));
    return line;
}

/* Beside the list stands the earlier set in which the step, or the question, looks something up. */
static Scene scene(const View *v) {
    Step step = View_own_step(v);
    uint32_t born = EarleySets_born(v);
    uint32_t set = born > 0 ? Chart_set_of(chart_of(v), born - 1) : 0;
    bool looks_back = !v->asked && (step.kind == &STEP_SCAN || step.kind == &STEP_COMPLETE);
    EarleyItemId source = looks_back ? item_of(v, step.fact)->before : NONE;
    Sheet *all = EarleySets_all(v);
    PUSH(v->arena, all->footer, position_in_input(v, set));
    uint32_t consulted = looks_back ? Chart_set_of(chart_of(v), source) : set - 1;
    Sheet *earlier = consulted < set ? EarleySets_one(v, consulted, source)
                                     : Sheet_new(v, Line_prose(v, _("Earlier set")), 1);
    earlier->wanted_width = all->widths[1];
    return (Scene){.columns = {{GrammarSheet_make(v), NULL}, {all, NULL}, {earlier, NULL}},
                   .main = 1};
}

static void print(Document *d, const View *v) {
    Document_sheet(d, v, EarleySets_all(v));
    Document_text(d, v, Reason_of_step(v));
}

static void print_blank(Document *d, const View *v) {
    enum { MOST_ROOM = 40 };
    Document_line(d, v, BLOCK_SUBHEADING, title(v));
    d->put(
        d, v,
        &(Block){.kind = BLOCK_ROOM, .number = MIN(chart_of(v)->items.count / 2 + 4, MOST_ROOM)});
}

static void json(Json *j, const View *v) {
    const Chart *chart = chart_of(v);
    Json_begin(Json_key(j, "sets"), "[");
    for (uint32_t set = 0; set < Chart_set_count(chart); set++) {
        Json_begin(Json_on_new_line(j), "[");
        FOR_RANGE (id, Chart_set(chart, set)) {
            Json_begin(j, "{");
            Json_number(Json_key(j, "production"), Core_production(j->g, item_of(v, id)->core));
            Json_number(Json_key(j, "dot"), Core_dot(j->g, item_of(v, id)->core));
            Json_number(Json_key(j, "origin"), item_of(v, id)->origin);
            Json_end(j, "}");
        }
        Json_end(j, "]");
    }
    Json_end(j, "]");
}

static const Phase SETS_PHASE = {.key = "sets",
                                 .piece = "items",
                                 .name = name,
                                 .title = title,
                                 .steps = STEPS,
                                 .scene = scene,
                                 .ask = EarleyAnswers_ask,
                                 .print = print,
                                 .prints_last_step = true,
                                 .print_blank = print_blank,
                                 .json = json};

/* The start item is that of production 0, whatever the course does for its LR tables. */
static void prepare(Construction *c) {
    c->is_augmented = true;
}

static Line assignment(const View *v, const Task *task) {
    if (task->requests.count == 0)
        return Line_prose(v, _("*Task.* Earley's parser takes any grammar and needs no table. Give "
                               "it a sentence to parse."));
    return SAY(v, _("*Task.* Build the Earley sets for {1}."), Show_requests(v, task));
}

static Line verdict(const View *v) {
    return Line_prose(
        v, _("*Done.* Earley's parser follows all ways at once, so it takes any grammar."));
}

const Method EARLEY_METHOD = {.key = "earley",
                              .name = "Earley",
                              .group = N_("Any grammar"),
                              .about = N_("sets of items that follow all ways at once"),
                              .k = 1,
                              .prepare = prepare,
                              .phases = {&GRAMMAR_PHASE},
                              .parse = EarleyParse_run,
                              .parse_phases = {&SETS_PHASE, &TREE_PHASE},
                              .assignment = assignment,
                              .verdict = verdict,
                              .parts = EARLEY_PARTS};

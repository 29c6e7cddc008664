/* The phase that works out the SELECT set of each production, and its practice question. */
#include "topics/ll/tables.h"

#include "model/ll/ll_construction.h"
#include "present/json.h"
#include "present/lesson/solution.h"
#include "present/scene.h"
#include "present/show.h"
#include "topics/ll/ll_entries.h"
#include "topics/ll/sheets.h"
#include "topics/sets/mistaken_sets.h"
#include "topics/sets/set_facts.h"
#include "topics/sets/set_sheet.h"
#include "topics/sets/set_skills.h"

static Line name(const View *v) {
    return Show_select(v, (Line){0});
}

static void build(Construction *c) {
    ((LlConstruction *)c)->selects = Select_compute(&c->history, c->first, c->follow);
}

static Line opening(const View *v, Step step) {
    (void)step;
    return SAY(v,
               _("{1} of a production holds what can come next in the input when it is the right "
                 "one: FIRST of its right side, completed from FOLLOW of its left side. The parser "
                 "can choose only between alternatives whose sets share nothing."),
               name(v));
}

static Line selecting(const View *v, Step step) {
    ProductionId p = step.fact;
    SymbolId lhs = Grammar_lhs(v->g, p);
    Line select = Show_select(v, Show_production(v, p));
    Line follow = Show_follow(v, Show_symbol(v, lhs));
    if (Grammar_rhs(v->g, p).count == 0)
        return SAY(v,
                   _("*Select.* The right side is empty, so next comes what follows {1}: {2} = {3} "
                     "= {4}."),
                   Show_symbol(v, lhs), select, follow, Show_set(v, Ll_of(v->c)->selects->sets[p]));
    bool fills =
        Lookaheads_all_complete(v->c->la, v->c->first->of_rest[v->g->productions.at[p].first]);
    return SAY(v,
               fills ? _("*Select.* The right side alone says what comes next: {1} = {2}.")
                     : _("*Select.* The right side can be too short to say what comes next, so {3} "
                         "counts too: {1} = {2}."),
               select, LlEntries_columns(v, lhs - v->g->nonterminals.first, p), follow);
}

static Line comparing(const View *v, Step step) {
    SetId overlap = Ll_of(v->c)->selects->overlaps[step.fact];
    if (overlap == EMPTY_SET)
        return SAY(v,
                   _("*No overlap.* The sets of the alternatives of {1} share nothing, so what "
                     "comes next always tells which to take."),
                   Show_symbol(v, step.fact));
    return SAY(v,
               _("*Overlap.* Alternatives of {1} share {2}. When that comes next, the parser "
                 "cannot choose."),
               Show_symbol(v, step.fact), Show_set(v, overlap));
}

static Line closing(const View *v, Step step) {
    (void)step;
    Symbols overlapping = {0};
    FOR_RANGE (symbol, v->g->nonterminals)
        if (Ll_of(v->c)->selects->overlaps[symbol] != EMPTY_SET)
            PUSH(v->arena, overlapping, symbol);
    return SAY(v,
               overlapping.count == 0
                   ? _("No alternatives overlap, so the grammar is {1}.")
                   : _("The alternatives of {2} overlap, so the grammar is not {1}."),
               Show_text(v, Method_class(v->c->method)), Show_symbol_list(v, overlapping));
}

static Facts added(const View *v, Step step) {
    Facts facts = {0};
    SetFacts_add_members(v, &facts, Fact_of(&SELECT_FACT, step.fact, 0),
                         Ll_of(v->c)->selects->sets[step.fact]);
    return facts;
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL},
    {&STEP_SELECT, selecting, added},
    {&STEP_OVERLAP, comparing, NULL},
    {&STEP_CLOSE, closing, NULL},
    {0},
};

static Scene scene(const View *v) {
    return (Scene){.columns = {{SelectSheet_make(v, true), SetSheet_finished(v, true)}}};
}

static Line question(const View *v, const Question *q) {
    return SAY(v, _("*What is {1}?*"), Show_select(v, Show_production(v, q->subject)));
}

static Parts answer(Arena *arena, const Task *task, const Question *q) {
    return Parts_of_set(arena, task->c, Ll_of(task->c)->selects->sets[q->subject]);
}

static Line rule(const View *v) {
    return Line_prose(v, _("Take FIRST of the right side. Where that is too short, go on with "
                           "FOLLOW of the left side."));
}

static Line where(const View *v, const Question *q) {
    return SAY(v, _("{1} = {2}, and {3} = {4}."),
               Show_first(v, Show_symbols(v, Grammar_rhs(v->g, q->subject))),
               Show_set(v, v->c->first->of_rest[v->g->productions.at[q->subject].first]),
               Show_follow(v, Show_symbol(v, Grammar_lhs(v->g, q->subject))),
               Show_set(v, GrowingSets_final(&v->c->follow->sets, Grammar_lhs(v->g, q->subject))));
}

const Misconception ONLY_FIRST = {N_("That is FIRST of the right side alone. Where it can be too "
                                     "short, FOLLOW of the left side completes it.")};

static void diagnose(Diagnosis *d) {
    SetId first = d->c->first->of_rest[d->c->g->productions.at[d->question->subject].first];
    Diagnosis_try_set(d, &ONLY_FIRST, first);
    Diagnosis_try_set(d, &ONLY_FIRST, Sets_minus(d->c->la->sets, first, d->c->la->only_empty));
    MistakenSets_try_without_end(d);
}

const Skill SELECT_SKILL = {
    .key = "select",
    .name = N_("SELECT sets"),
    .subject = SUBJECT_PRODUCTION,
    .question = question,
    .shape = SHAPE_SET,
    .example = SetSkills_example_with_end,
    .answer = answer,
    .rule = rule,
    .where = where,
    .diagnose = diagnose,
};

static void ask(Quiz *quiz) {
    const Grammar *g = quiz->c->g;
    FOR_RANGE (symbol, g->nonterminals)
        FOR_EACH (const ProductionId, p, Grammar_alternatives(g, symbol))
            Quiz_ask(quiz, &SELECT_SKILL, *p, Ll_of(quiz->c)->selects->born[*p] - 1,
                     Ll_of(quiz->c)->selects->born[*p]);
}

static void print(Document *d, const View *v) {
    Document_sheet(d, v, SelectSheet_make(v, true));
    Document_text(d, v, closing(v, View_step(v)));
}

static void print_blank(Document *d, const View *v) {
    enum { WIDTH = 24 };
    const Line head[] = {{0}, Show_first(v, (Line){0}), name(v)};
    Sheet *sheet = Solution_blank_sheet(v, head, COUNT_OF(head), WIDTH);
    for (ProductionId p = 1; p < v->g->productions.count; p++)
        SHEET_ADD(sheet, Show_production(v, p));
    sheet->title = name(v);
    Document_titled_sheet(d, v, sheet);
}

static void json(Json *j, const View *v) {
    Json_begin(Json_key(Json_on_new_line(j), "select"), "{");
    for (ProductionId p = 1; p < v->g->productions.count; p++)
        Json_set(Json_key(j, Text_number(j->arena, p)), v->c, Ll_of(v->c)->selects->sets[p]);
    Json_end(j, "}");
}

const Phase SELECT_PHASE = {
    .key = "select",
    .piece = "select",
    .name = name,
    .build = build,
    .steps = STEPS,
    .scene = scene,
    .ask = ask,
    .print = print,
    .prints_last_step = true,
    .print_blank = print_blank,
    .json = json,
};

/* The phase that finds the contexts of full LL(k), and its practice question. */
#include "topics/ll/tables.h"

#include "model/ll/ll_construction.h"
#include "present/document.h"
#include "present/json.h"
#include "present/scene.h"
#include "present/show.h"
#include "topics/grammar/grammar_sheet.h"
#include "topics/ll/sheets.h"
#include "topics/sets/mistaken_sets.h"
#include "topics/sets/set_reason.h"
#include "topics/sets/set_sheet.h"
#include "topics/sets/set_skills.h"
#include "topics/table/show_action.h"

static Line name(const View *v) {
    return Line_prose(v, _("Contexts"));
}

static void build(Construction *c) {
    ((LlConstruction *)c)->contexts = Contexts_compute(&c->history, c->first);
}

static Line opening(const View *v, Step step) {
    (void)step;
    return Line_prose(
        v, _("*Contexts.* FOLLOW unites what comes after a nonterminal anywhere in the grammar. "
             "The full table keeps the places apart: a context is a nonterminal with what can "
             "follow it in one place, and each context gets a row."));
}

static Line starting(const View *v, Step step) {
    return SAY(v,
               _("*Start.* The whole input is one {1}, and only the end marker follows that one. "
                 "This is the context {2}."),
               Show_symbol(v, v->g->start), Show_row(v, step.fact));
}

static const Link *link_of(const View *v, LinkId id) {
    return &Ll_of(v->c)->contexts->links.at[id];
}

static Line linking(const View *v, Step step) {
    const Link *link = link_of(v, step.fact);
    Symbols rest = Core_rest(v->g, link->core + 1);
    SetId outer = Construction_row_follow(v->c, link->from);
    Line follows = rest.count == 0 ? Show_set(v, outer)
                                   : SetReason_first_formula(v, rest, Show_set(v, outer), outer);
    Line line =
        SAY(v,
            rest.count == 0
                ? _("*From {1}.* {2} stands last in {3}, so what follows {1} follows it: {4}.")
                : _("*From {1}.* In {3}, {2} is followed by the rest and then by what follows {1}: "
                    "{4}."),
            Show_row(v, link->from), Show_symbol(v, Core_next(v->g, link->core)),
            Show_production(v, Core_production(v->g, link->core)), follows);
    Line_list(v, &line, " ",
              SAY(v,
                  step.kind == &STEP_CONTEXT_NEW ? _("That is a new context, {1}.")
                                                 : _("That is the known context {1}."),
                  Show_row(v, link->to)));
    return line;
}

static Line closing(const View *v, Step step) {
    (void)step;
    uint32_t count = Ll_of(v->c)->contexts->list.count;
    return Show_count(v,
                      PLURAL("*Done.* No right side leads to a new context, so there is {1}.",
                             "*Done.* No right side leads to a new context, so there are {1}.",
                             count),
                      count);
}

static Facts added_context(const View *v, Step step) {
    ContextId context = step.kind == &STEP_START_CONTEXT ? step.fact : link_of(v, step.fact)->to;
    return Facts_of(v->arena, Fact_of(&CONTEXT_FACT, context, 0));
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL},
    {&STEP_START_CONTEXT, starting, added_context},
    {&STEP_CONTEXT_NEW, linking, added_context},
    {&STEP_CONTEXT_KNOWN, linking, NULL},
    {&STEP_CLOSE, closing, NULL},
    {0},
};

/* A link is no fact of its own, so what it follows from is marked here. */
static Scene scene(const View *view) {
    View v = *view;
    Step step = View_step(&v);
    if (v.asked)
        v.premises = ContextFact_behind(&v, v.asked->subject);
    else if (step.kind == &STEP_CONTEXT_KNOWN && !v.cursor.kind)
        v.premises = ContextFact_behind(&v, step.fact);
    return (Scene){.columns = {{GrammarSheet_make(&v), SetSheet_finished(&v, false)},
                               {ContextSheet_make(&v, true), NULL}},
                   .main = 1};
}

static Line question(const View *v, const Question *q) {
    const Link *link = link_of(v, q->subject);
    return SAY(v, _("*What can follow the {1} after the dot* in {2}, in the context {3}?"),
               Show_symbol(v, Core_next(v->g, link->core)), Show_core(v, link->core),
               Show_row(v, link->from));
}

static Parts answer(Arena *arena, const Task *task, const Question *q) {
    const Construction *c = task->c;
    return Parts_of_set(arena, c,
                        Construction_row_follow(c, Ll_of(c)->contexts->links.at[q->subject].to));
}

static Line rule(const View *v) {
    return Line_prose(v, _("Take FIRST of what stands after the nonterminal, followed by what "
                           "follows the left side in this context."));
}

static Line where(const View *v, const Question *q) {
    const Link *link = link_of(v, q->subject);
    return SAY(v, _("After it stands {1}, and {2} is followed by {3}."),
               Show_symbols(v, Core_rest(v->g, link->core + 1)), Show_row(v, link->from),
               Show_set(v, Construction_row_follow(v->c, link->from)));
}

const Misconception CONTEXTS_UNITED = {
    N_("That is the whole FOLLOW set. A context has only what can follow in this one place.")};

static void diagnose(Diagnosis *d) {
    SymbolId symbol =
        Core_next(d->c->g, Ll_of(d->c)->contexts->links.at[d->question->subject].core);
    Diagnosis_try_set(d, &CONTEXTS_UNITED,
                      GrowingSets_final(&MistakenSets_follow(d)->sets, symbol));
    MistakenSets_try_without_end(d);
}

const Skill CONTEXT_SKILL = {
    .key = "context",
    .name = N_("contexts"),
    .subject = SUBJECT_EDGE,
    .question = question,
    .shape = SHAPE_SET,
    .example = SetSkills_example_with_end,
    .answer = answer,
    .rule = rule,
    .where = where,
    .diagnose = diagnose,
};

static void ask(Quiz *quiz) {
    const Contexts *contexts = Ll_of(quiz->c)->contexts;
    for (LinkId id = 0; id < contexts->links.count; id++)
        Quiz_ask(quiz, &CONTEXT_SKILL, id, contexts->links.at[id].born - 1,
                 contexts->links.at[id].born);
}

static void print(Document *d, const View *v) {
    Document_sheet(d, v, ContextSheet_make(v, true));
}

static void print_blank(Document *d, const View *v) {
    enum { ROOM = 8 };
    Document_line(d, v, BLOCK_SUBHEADING, name(v));
    d->put(d, v, &(Block){.kind = BLOCK_ROOM, .number = ROOM});
}

static void json(Json *j, const View *v) {
    Json_begin(Json_key(Json_on_new_line(j), "contexts"), "[");
    FOR_EACH (const Context, context, Ll_of(v->c)->contexts->list) {
        Json_begin(Json_on_new_line(j), "{");
        Json_string(Json_key(j, "nonterminal"), Grammar_name(v->g, context->symbol));
        Json_set(Json_key(j, "follow"), v->c, context->follow);
        Json_end(j, "}");
    }
    Json_end(j, "]");
}

const Phase CONTEXT_PHASE = {
    .key = "contexts",
    .piece = "follow",
    .name = name,
    .build = build,
    .steps = STEPS,
    .scene = scene,
    .ask = ask,
    .print = print,
    .print_blank = print_blank,
    .json = json,
};

/* The phase that finds the nullable symbols and FIRST. */
#include "topics/sets/tables.h"

#include "model/ll/ll_construction.h"
#include "present/lesson/solution.h"
#include "present/scene.h"
#include "present/show.h"
#include "topics/grammar/grammar_sheet.h"
#include "topics/sets/set_facts.h"
#include "topics/sets/set_json.h"
#include "topics/sets/set_reason.h"
#include "topics/sets/set_sheet.h"
#include "topics/sets/set_skills.h"

static Line name(const View *v) {
    return Show_first(v, (Line){0});
}

static void build(Construction *c) {
    if (c->options.nullable_apart && c->la->k == 1)
        c->first = First_compute_beside_nullable(&c->history, c->g, c->la);
    else
        c->first = First_compute(&c->history, c->g, c->la);
}

static const char *use_of_first(const Construction *c) {
    if (Ll_of(c)->contexts)
        return _("What follows a nonterminal in each context is built from it.");
    return c->follow ? _("FOLLOW is built from it.")
                     : _("The items' lookaheads are built from it.");
}

static Line opening(const View *v, Step step) {
    (void)step;
    Line name = Show_first(v, Line_of(v, ROLE_NONTERMINAL, "X"));
    Line what = v->c->la->k == 1 ? SAY(v,
                                       _("{1} holds each terminal that a string derived from X can "
                                         "begin with, and {2} if X can be empty."),
                                       name, Show_empty(v))
                                 : SAY(v,
                                       _("{1} holds the first {2} terminals of each string derived "
                                         "from X, or the whole string if it is shorter."),
                                       name, Show_number(v, v->c->la->k));
    if (v->c->first->nullable_apart)
        what = SAY(v,
                   _("{1} holds each terminal that a string derived from X can begin with. X is "
                     "nullable if it can be empty."),
                   name);
    Line_list(v, &what, " ", Line_prose(v, use_of_first(v->c)));
    Line_list(v, &what, " ",
              Line_prose(v, _("We go through the productions in passes, until one adds nothing; a "
                              "production adds nothing while a set that it needs is empty.")));
    return what;
}

static Facts added_nullable(const View *v, Step step) {
    return Facts_of(v->arena, Fact_of(&NULLABLE_FACT, step.fact, 0));
}

static Facts added_members(const View *v, Step step) {
    return SetFacts_added(v, &v->c->first->passes, step.fact);
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL},
    {&STEP_NULLABLE, SetReason_nullable, added_nullable},
    {&STEP_FIRST, SetReason_first, added_members},
    {&STEP_PASS, SetReason_end_of_pass, NULL},
    {0},
};

static Scene scene(const View *v) {
    return (Scene){
        .columns = {{GrammarSheet_make(v), NULL}, {SetSheet_passes(v, &v->c->first->passes), NULL}},
        .main = 1};
}

static void ask(Quiz *quiz) {
    if (quiz->c->first->nullable_apart)
        Quiz_ask(quiz, &NULLABLE_SKILL, NONE, quiz->at.steps.first, quiz->at.steps.first);
    SetSkills_ask(quiz, &FIRST_SKILL);
}

static void print(Document *d, const View *v) {
    Document_sheet(d, v, SetSheet_passes(v, &v->c->first->passes));
}

/* FOLLOW, if the method has it, is a second column of the same sheet. */
static void print_blank(Document *d, const View *v) {
    Lines head = {0};
    PUSH(v->arena, head, {0});
    bool asks_first = !Solution_is_asked_before(v, "first");
    if (asks_first && v->c->first->nullable_apart)
        PUSH(v->arena, head, Line_prose(v, _("nullable")));
    if (asks_first)
        PUSH(v->arena, head, Show_first(v, (Line){0}));
    if (v->c->follow && !Solution_is_asked_before(v, "follow"))
        PUSH(v->arena, head, Show_follow(v, (Line){0}));
    if (head.count == 1)
        return;
    Sheet *sheet = Solution_blank_sheet(v, head.at, head.count, head.count > 3 ? 20 : 28);
    FOR_RANGE (symbol, v->g->nonterminals)
        SHEET_ADD(sheet, Show_symbol(v, symbol));
    Document_sheet(d, v, sheet);
}

static void json(Json *j, const View *v) {
    SetJson_sets(j, v->c, "first", &v->c->first->passes);
}

const Phase FIRST_PHASE = {
    .key = "first",
    .piece = "first",
    .name = name,
    .build = build,
    .steps = STEPS,
    .scene = scene,
    .ask = ask,
    .print = print,
    .print_blank = print_blank,
    .json = json,
};

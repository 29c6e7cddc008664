/* The phase that works out FOLLOW. */
#include "topics/sets/tables.h"

#include "model/sets/follow.h"
#include "present/document.h"
#include "present/scene.h"
#include "present/show.h"
#include "topics/grammar/grammar_sheet.h"
#include "topics/sets/set_facts.h"
#include "topics/sets/set_json.h"
#include "topics/sets/set_reason.h"
#include "topics/sets/set_sheet.h"
#include "topics/sets/set_skills.h"

static Line name(const View *v) {
    return Show_follow(v, (Line){0});
}

static void build(Construction *c) {
    c->follow = Follow_compute(&c->history, c->first);
}

static Line opening(const View *v, Step step) {
    (void)step;
    Line name = Show_follow(v, Line_of(v, ROLE_NONTERMINAL, "X"));
    Line what = v->c->la->k == 1
                    ? SAY(v,
                          _("{1} holds each terminal that can come right after X, and {2} if X can "
                            "come last."),
                          name, Show_symbol(v, v->g->end))
                    : SAY(v,
                          _("{1} holds each string of {2} terminals that can come right after X; "
                            "one that reaches the end stops at {3}."),
                          name, Show_number(v, v->c->la->k), Show_symbol(v, v->g->end));
    Line_list(
        v, &what, " ",
        Line_prose(
            v, v->c->top_down
                   ? _("The table needs it where a right side is too short to fill the lookahead.")
                   : _("The table will reduce to X only when one of these is next.")));
    return what;
}

static Facts added_members(const View *v, Step step) {
    return SetFacts_added(v, v->c->follow, step.fact);
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL},
    {&STEP_FOLLOW_END, SetReason_follow_end, added_members},
    {&STEP_FOLLOW, SetReason_follow, added_members},
    {&STEP_PASS, SetReason_end_of_pass, NULL},
    {0},
};

static Scene scene(const View *v) {
    return (Scene){.columns = {{GrammarSheet_make(v), SetSheet_finished(v, false)},
                               {SetSheet_passes(v, v->c->follow), NULL}},
                   .main = 1};
}

static void ask(Quiz *quiz) {
    SetSkills_ask(quiz, &FOLLOW_SKILL);
}

static void print(Document *d, const View *v) {
    Document_sheet(d, v, SetSheet_passes(v, v->c->follow));
}

static void json(Json *j, const View *v) {
    SetJson_sets(j, v->c, "follow", v->c->follow);
    SetJson_follow_passes(j, v->c);
}

const Phase FOLLOW_PHASE = {
    .key = "follow",
    .piece = "follow",
    .name = name,
    .build = build,
    .steps = STEPS,
    .scene = scene,
    .ask = ask,
    .print = print,
    .json = json,
};

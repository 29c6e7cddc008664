/* The phase that merges the LR(1) states with equal cores. */

#include "model/lr/lr_construction.h"
#include "present/scene.h"
#include "present/show.h"
#include "topics/automaton/automaton_diagram.h"
#include "topics/automaton/item_facts.h"
#include "topics/automaton/show_state.h"
#include "topics/automaton/state_scene.h"
#include "topics/automaton/state_sheet.h"
#include "topics/lalr/tables.h"
#include "topics/sets/set_facts.h"

static Line name(const View *v) {
    return Line_prose(v, _("Merge"));
}

static bool is_needed(const Construction *c) {
    return Lr_of(c)->is_canonical;
}

static void build(Construction *c) {
    ((LrConstruction *)c)->merge =
        Merge_build(&c->history, Lr_of(c)->collection, &c->options.numbering);
    ((LrConstruction *)c)->automaton = Lr_of(c)->merge->automaton;
}

static Line opening(const View *v, Step step) {
    (void)step;
    return Line_prose(v, _("*Merge.* LR(1) states whose items differ only in their lookaheads have "
                           "the same core. LALR(1) makes one state of them and unites the "
                           "lookaheads, which gives a table as small as that of SLR(1)."));
}

static Line merging(const View *v, Step step) {
    const Automaton *lr1 = Lr_of(v->c)->collection;
    Line first = Show_state(v, lr1, Groups_at(Lr_of(v->c)->merge->members, step.cause).at[0]);
    return SAY(
        v,
        _("*Merge.* The LR(1) states {1} and {2} have the same items, apart from the lookaheads. "
          "So {2} joins the LALR(1) state {3}, where each item has the lookaheads of all members."),
        first, Show_state(v, lr1, step.fact), Show_state(v, Lr_of(v->c)->automaton, step.cause));
}

static Line closing(const View *v, Step step) {
    (void)step;
    uint32_t before = Lr_of(v->c)->collection->states.count;
    uint32_t after = Lr_of(v->c)->automaton->states.count;
    if (after == before)
        return SAY(v,
                   _("*Done.* No two of the {1} have the same core, so the LALR(1) states are the "
                     "LR(1) states."),
                   Show_state_count(v, before));
    Line line = SAY(v,
                    _("*Done.* Merging leaves {1} of {2}. Each goto now leads to the merged state "
                      "that holds its old target."),
                    Show_state_count(v, after), Show_number(v, before));
    if (!Lr_of(v->c)->merge->named_after_members)
        Line_list(v, &line, " ", Line_prose(v, _("They are numbered anew.")));
    return line;
}

static Facts added_lookaheads(const View *v, Step step) {
    enum { ENOUGH = 100 };
    const Automaton *a = Lr_of(v->c)->automaton;
    Facts facts = {0};
    FOR_RANGE (item, a->states.at[step.cause].items) {
        if (facts.count >= ENOUGH)
            break;
        SetId added = Sets_minus(v->c->la->sets, Item_lookaheads_at(a, item, v->at.step),
                                 Item_lookaheads_at(a, item, v->at.step - 1));
        SetFacts_add_members(v, &facts, Fact_in(v->c, a, &LOOKAHEAD_FACT, item, 0), added);
    }
    return facts;
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL},
    {&STEP_MERGE, merging, added_lookaheads},
    {&STEP_CLOSE, closing, NULL},
    {0},
};

typedef struct {
    Sheet sheet;
    Indices states; /* those that have several members */
} MergeSheet;

static void make_merges_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    StateId state = ((const MergeSheet *)sheet)->states.at[row];
    cells[0] = CAT(v, Show_light(v, row == sheet->focus_row ? LIGHT_NEW : LIGHT_NONE),
                   Show_state(v, Lr_of(v->c)->automaton, state), Show_sign(v, " = "),
                   StateSheet_members(v, state));
}

static Sheet *merges_sheet(const View *v, StateId focus) {
    const Merge *merge = Lr_of(v->c)->merge;
    MergeSheet *self = SHEET_NEW(MergeSheet, v, Line_prose(v, _("Merged")), 1);
    Sheet *sheet = &self->sheet;
    sheet->make = make_merges_row;

    uint32_t rows = 0;
    for (StateId state = 0; state < merge->automaton->states.count; state++) {
        Indices members = Groups_at(merge->members, state);
        if (members.count < 2)
            continue;
        sheet->focus_row = state == focus ? self->states.count : sheet->focus_row;
        PUSH(v->arena, self->states, state);
        rows += merge->joined[members.at[1]] <= v->at.step;
    }
    sheet->row_count = self->states.count;
    Sheet_steady(sheet, v->at.steps.end - 1);
    sheet->row_count = rows;
    return sheet;
}

static Scene scene(const View *v) {
    const Construction *c = v->c;
    Step step = View_step(v);
    if (step.kind == &STEP_CLOSE && !v->asked)
        return (Scene){.columns = {{merges_sheet(v, NONE), NULL},
                                   {StateSheet_all(v, Lr_of(c)->automaton, NONE, true), NULL}},
                       .main = 1};
    if (v->asked && v->asked->skill == &MERGES_SKILL)
        return (Scene){.columns = {{StateSheet_all(v, Lr_of(c)->collection, NONE, false), NULL}}};
    bool merges = step.kind == &STEP_MERGE && !v->asked;
    StateId member = merges ? step.fact : 0;
    if (v->asked)
        member = Groups_at(Lr_of(c)->merge->members, v->asked->subject).at[0];
    SheetPair middle = {StateSheet_one(v, merges ? Lr_of(c)->automaton : Lr_of(c)->collection,
                                       merges ? step.cause : member, STATE_KERNEL_NOTE),
                        StateSheet_source(v, merges ? member : NONE)};
    const Sheet *merged = StateSheet_one(v, Lr_of(c)->automaton, 0, STATE_KERNEL_NOTE);
    middle.upper->wanted_width = Sheet_width(merged, merged->widths);
    if (merges)
        middle.lower->title = StateSheet_title(v, Lr_of(c)->collection, member);
    return (Scene){
        .columns = {{merges_sheet(v, merges ? step.cause : NONE), NULL},
                    middle,
                    {StateSheet_all(v, Lr_of(c)->collection, merges ? member : NONE, false), NULL}},
        .main = 1};
}

static Sheet *diagram(const View *v) {
    Step step = View_step(v);
    if (step.kind == &STEP_MERGE)
        return AutomatonDiagram_of_states(v, Lr_of(v->c)->collection, step.fact,
                                          Groups_at(Lr_of(v->c)->merge->members, step.cause).at[0]);
    return AutomatonDiagram_of_states(
        v, step.kind == &STEP_OPEN ? Lr_of(v->c)->collection : Lr_of(v->c)->automaton, NONE, NONE);
}

/* A few merges are asked for all at once, and many one by one. */
static void ask(Quiz *quiz) {
    enum { FEW = 8 };
    const Merge *merge = Lr_of(quiz->c)->merge;
    bool are_few = Lr_of(quiz->c)->collection->states.count - merge->automaton->states.count <= FEW;
    uint32_t whole = quiz->list.count;
    Quiz_ask(quiz, &MERGES_SKILL, 0, quiz->at.steps.first,
             are_few ? quiz->at.steps.end - 1 : quiz->at.steps.first);
    Quiz_spare(quiz, !are_few, NONE);
    for (StateId state = 0; state < merge->automaton->states.count; state++) {
        Indices members = Groups_at(merge->members, state);
        if (members.count < 2)
            continue;
        Quiz_ask(quiz, &MERGE_SKILL, state, merge->joined[members.at[1]] - 1,
                 merge->joined[LAST(members)]);
        Quiz_spare(quiz, are_few, whole);
    }
}

const Phase MERGE_PHASE = {
    .key = "merge",
    .piece = "items",
    .name = name,
    .is_needed = is_needed,
    .build = build,
    .steps = STEPS,
    .scene = scene,
    .diagram = diagram,
    .is_about_diagram = true,
    .ask = ask,
    .print = StateScene_print,
};

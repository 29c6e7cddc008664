/* The phase that fills an LL table, and its practice question. */
#include "topics/ll/tables.h"

#include "model/ll/ll_construction.h"
#include "model/ll/ll_table.h"
#include "model/table/table_builder.h"
#include "present/scene.h"
#include "topics/grammar/grammar_sheet.h"
#include "topics/ll/sheets.h"
#include "topics/sets/set_skills.h"
#include "topics/table/entry_reason.h"
#include "topics/table/show_action.h"
#include "topics/table/table_facts.h"
#include "topics/table/table_json.h"
#include "topics/table/table_phase.h"
#include "topics/table/table_sheet.h"
#include "topics/table/table_skills.h"

const Misconception EMPTY_ENTRIES_FORGOTTEN = {
    N_("A right side that can be empty has entries too: under FOLLOW of the left side.")};

static void build(Construction *c) {
    c->table = LlTable_build(c);
}

static Line opening(const View *v, Step step) {
    (void)step;
    Line line =
        Line_prose(v, _("*Table.* For the nonterminal on top of the stack and what comes next in "
                        "the input, it says which production to use. Each production goes under "
                        "every lookahead that it is right for. Two in one cell are a conflict."));
    if (v->c->options.recovers)
        Line_list(v, &line, " ", Line_prose(v, _("Empty cells under FOLLOW say synch.")));
    return line;
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL},
    {&STEP_ENTRY, EntryReason_of_entry, TableFacts_added_entry},
    {&STEP_RESOLVE, EntryReason_of_resolution, NULL},
    {&STEP_CLOSE, TablePhase_closing, NULL},
    {0},
};

static Scene scene(const View *v) {
    Sheet *table = TableSheet_make(v, (Indices){0});
    TablePhase_focus(v, table);
    if (Ll_of(v->c)->selects)
        return (Scene){.columns = {{table, SelectSheet_make(v, false)}}};
    return (Scene){.columns = {{GrammarSheet_make(v), ContextSheet_make(v, false)}, {table, NULL}},
                   .main = 1};
}

static Line row_question(const View *v, const Question *q) {
    return SAY(v, _("*Which entries does the table have for {1}?*"), Show_row(v, q->subject));
}

static const char *row_example(const View *v) {
    if (TableSkills_columns(v).count > 0)
        return _("fill the cells, with ← and → between them: a production or its number");
    return Text_format(v->arena, _("write each lookahead with a production or its number: %s"),
                       v->c->k > 1 ? "xy X -> x Y, yz 7" : "x X -> x Y, y 7");
}

static Line row_rule(const View *v) {
    if (Ll_of(v->c)->contexts)
        return Line_prose(v, _("A production goes under each member of FIRST of its right side "
                               "followed by what follows in this context."));
    return Line_prose(v, _("A production goes under each member of FIRST of its right side "
                           "followed by FOLLOW of its left side."));
}

static Line row_where(const View *v, const Question *q) {
    return SetSkills_look_at(v,
                             Grammar_alternatives(v->g, Construction_row_symbol(v->c, q->subject)));
}

static void row_diagnose(Diagnosis *d) {
    const First *first = d->c->first;
    Parts kept = {0};
    FOR_EACH (const Part, part, d->right) {
        SetId begins = first->of_rest[first->g->productions.at[part->number].first];
        if (!Sets_has(first->la->sets, begins, first->la->empty))
            PUSH(d->arena, kept, *part);
    }
    Diagnosis_try(d, &EMPTY_ENTRIES_FORGOTTEN, kept);
}

const Skill LL_ROW_SKILL = {
    .key = "row",
    .name = N_("table rows"),
    .subject = SUBJECT_ROW,
    .question = row_question,
    .shape = SHAPE_ROW,
    .columns = TableSkills_columns,
    .example = row_example,
    .answer = TableSkills_row_answer,
    .rule = row_rule,
    .where = row_where,
    .form = TableSkills_row_form,
    .diagnose = row_diagnose,
};

static void ask(Quiz *quiz) {
    TableSkills_ask(quiz, &LL_ROW_SKILL);
}

const Phase LL_TABLE_PHASE = {
    .key = "table",
    .piece = "table",
    .name = TablePhase_name,
    .build = build,
    .steps = STEPS,
    .scene = scene,
    .row = TablePhase_row,
    .ask = ask,
    .print = TablePhase_print,
    .prints_last_step = true,
    .print_blank = TablePhase_print_blank,
    .json = TableJson_write,
};

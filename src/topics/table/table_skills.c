#include "topics/table/table_skills.h"

#include "grammar/conventions.h"
#include "model/ll/ll_construction.h"
#include "model/lr/lr_construction.h"
#include "present/lesson/feedback.h"
#include "present/show.h"
#include "topics/table/table_sheet.h"

/* Gives a number that is the same for rows with the same kinds of entry. */
static uint32_t pattern_of(const Table *table, RowId row) {
    uint32_t pattern = 0;
    FOR_RANGE (entry, Table_row(table, row))
        pattern |= 1U << table->entries.at[entry].kind | (uint32_t)table->entries.at[entry].struck
                                                             << 8;
    FOR_EACH (const Cell, cell, table->conflicts)
        pattern |= cell->row == row ? 1U << 9 : 0;
    return pattern;
}

void TableSkills_ask(Quiz *quiz, const Skill *row_skill) {
    const Table *table = quiz->c->table;
    Indices patterns = {0};
    for (RowId row = 0; row < Table_row_count(table); row++) {
        Range entries = Table_row(table, row);
        if (entries.first == entries.end)
            continue;
        Quiz_ask(quiz, row_skill, row, table->entries.at[entries.first].born - 1,
                 Task_row_done(quiz->task, row));
        uint32_t pattern = pattern_of(table, row);
        bool is_known = Indices_find(&patterns, pattern) != NONE;
        Quiz_spare(quiz, is_known && Lr_of(quiz->c)->automaton, NONE);
        if (!is_known)
            PUSH(quiz->arena, patterns, pattern);
    }
    StepId last = quiz->at.steps.end - 1;
    Quiz_ask(quiz, &VERDICT_SKILL, 0, last - 1 - table->resolutions.count, last);
}

void TableSkills_form(Form *form, const Construction *c, RowId row) {
    form->top_down = c->top_down;
    form->by_state = c->table->by_state;
    form->fills_row = c->k == 0;
    if (c->top_down && row != NONE)
        form->lhs = Construction_row_symbol(c, row);
}

void TableSkills_row_form(Form *form, const Task *task, const Question *q) {
    TableSkills_form(form, task->c, q->subject);
}

/* With longer lookaheads, which columns there are is a part of the answer. */
Strings TableSkills_columns(const View *v) {
    Strings names = {0};
    if (v->c->k > 1 || v->c->table->by_state || TableSheet_is_turned(v))
        return names;
    FOR_EACH (const LookaheadId, column, v->c->table->columns)
        PUSH(v->arena, names,
             Line_text(v->arena, Show_member(v, Terminals_of(v->c, *column), ";")));
    Symbols gotos = v->c->top_down ? (Symbols){0}
                                   : Conventions_columns(v->arena, v->g, v->g->nonterminals.first);
    FOR_EACH (const SymbolId, symbol, gotos)
        PUSH(v->arena, names, Grammar_name(v->g, *symbol));
    return names;
}

Part Part_of_entry(const Construction *c, EntryId entry) {
    Action action = Table_action(c->table, entry);
    uint32_t column = c->table->entries.at[entry].column;
    Part part = {.verb = Verb_of(action.kind),
                 .number = action.kind == ACTION_ACCEPT ? 0 : action.target};
    if (action.kind == ACTION_GOTO || action.kind == ACTION_SHIFT)
        part.number = Construction_label(c, action.target);
    if (action.kind == ACTION_GOTO)
        part.id = column;
    else if (c->table->by_state)
        part.id = NONE;
    else
        part.string = Terminals_of(c, column);
    return part;
}

Parts TableSkills_row_answer(Arena *arena, const Task *task, const Question *q) {
    const Table *table = task->c->table;
    Parts parts = {0};
    FOR_RANGE (entry, Table_row(table, q->subject))
        if (!table->entries.at[entry].struck)
            PUSH(arena, parts, Part_of_entry(task->c, entry));
    return parts;
}

static Line verdict_question(const View *v, const Question *q) {
    (void)q;
    return SAY(v, _("*Is the grammar {1}?*"), Show_text(v, Method_class(v->c->method)));
}

static const char *verdict_example(const View *v) {
    (void)v;
    return _("write yes or no");
}

static Parts verdict_answer(Arena *arena, const Task *task, const Question *q) {
    (void)q;
    return Parts_of(arena, (Part){.id = Construction_is_in_class(task->c)});
}

static Line verdict_rule(const View *v) {
    return Line_prose(
        v, _("A grammar is in the class if no cell of its table gets more than one action."));
}

static Line verdict_where(const View *v, const Question *q) {
    (void)q;
    return Line_prose(v, _("Look for a cell with a slash in it."));
}

const Skill VERDICT_SKILL = {
    .key = "verdict",
    .name = N_("the verdict"),
    .subject = SUBJECT_NOTHING,
    .question = verdict_question,
    .shape = SHAPE_VERDICT,
    .example = verdict_example,
    .answer = verdict_answer,
    .rule = verdict_rule,
    .where = verdict_where,
    .reason = Feedback_reason_of_answer,
};

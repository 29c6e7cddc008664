/* The phase that fills an LR table. */

#include "model/lr/lr_construction.h"
#include "model/lr/lr_table.h"
#include "model/table/precedence.h"
#include "present/scene.h"
#include "topics/automaton/automaton_diagram.h"
#include "topics/automaton/state_sheet.h"
#include "topics/grammar/grammar_sheet.h"
#include "topics/lr/tables.h"
#include "topics/sets/set_sheet.h"
#include "topics/table/entry_reason.h"
#include "topics/table/table_facts.h"
#include "topics/table/table_json.h"
#include "topics/table/table_phase.h"
#include "topics/table/table_sheet.h"
#include "topics/table/table_skills.h"

static void build(Construction *c) {
    c->table = LrTable_build(c);
}

static const char *where_it_reduces(const Construction *c) {
    if (c->table->by_state)
        return _("LR(0) does not look ahead, so each state has just one action.");
    switch (Lr_of(c)->reduces) {
    case REDUCE_EVERYWHERE:
        return _("LR(0) does not look ahead, so a reduction fills its row.");
    case REDUCE_UNDER_FOLLOW:
        return _("A reduction goes under FOLLOW of its left side.");
    case REDUCE_UNDER_LOOKAHEADS:
        break;
    }
    return _("A reduction goes under the item's own lookaheads.");
}

static Line opening(const View *v, Step step) {
    (void)step;
    Line line =
        Line_prose(v, _("*Table.* Each state gives a row. A dot before a terminal is a shift, a "
                        "dot before a nonterminal a goto, and a dot at the end a reduction."));
    Line_list(v, &line, " ", Line_prose(v, where_it_reduces(v->c)));
    Line_list(v, &line, " ", Line_prose(v, _("Two actions in one cell are a conflict.")));
    return line;
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL},
    {&STEP_ENTRY, EntryReason_of_entry, TableFacts_added_entry},
    {&STEP_PRECEDENCE, EntryReason_of_settlement, TableFacts_added_settlement},
    {&STEP_RESOLVE, EntryReason_of_resolution, NULL},
    {&STEP_CLOSE, TablePhase_closing, NULL},
    {0},
};

static Scene scene(const View *v) {
    const Construction *c = v->c;
    Sheet *table = TableSheet_make(v, (Indices){0});
    RowId row = TablePhase_focus(v, table);
    Sheet *state = StateSheet_one(v, Lr_of(c)->automaton, row, STATE_WITH_EDGES);
    if (Lr_of(c)->reduces == REDUCE_UNDER_FOLLOW)
        SetSheet_add_follow_footer(state, row);
    Sheet *grammar = GrammarSheet_make(v);
    return Scene_or_roomier(
        v, (Scene){.columns = {{state, grammar}, {table, NULL}}, .main = 1, .legend = grammar},
        (Scene){.columns = {{grammar, NULL},
                            {state, NULL},
                            {table, NULL},
                            {StateSheet_all(v, Lr_of(c)->automaton, row, false), NULL}},
                .main = 2});
}

static Sheet *diagram(const View *v) {
    RowId row = TablePhase_row(v);
    if (row == NONE && View_step(v).kind == &STEP_CLOSE && v->c->table->conflicts.count > 0)
        row = v->c->table->conflicts.at[0].row;
    return AutomatonDiagram_of_states(v, Lr_of(v->c)->automaton, row, NONE);
}

static Symbols prefix(const View *v) {
    RowId row = TablePhase_row(v);
    return Automaton_prefix(v->arena, Lr_of(v->c)->automaton, row == NONE ? 0 : row);
}

static void ask(Quiz *quiz) {
    TableSkills_ask(quiz, &LR_ROW_SKILL);
}

const Phase LR_TABLE_PHASE = {
    .key = "table",
    .piece = "table",
    .name = TablePhase_name,
    .build = build,
    .steps = STEPS,
    .scene = scene,
    .diagram = diagram,
    .prefix = prefix,
    .row = TablePhase_row,
    .ask = ask,
    .print = TablePhase_print,
    .prints_last_step = true,
    .print_blank = TablePhase_print_blank,
    .json = TableJson_write,
};

#include "topics/table/table_phase.h"

#include "model/table/precedence.h"
#include "present/fitting.h"
#include "present/show.h"
#include "topics/table/table_sheet.h"
#include "topics/table/verdict.h"
#include "topics/tools.h"

Line TablePhase_name(const View *v) {
    return Line_prose(v, _("Table"));
}

Line TablePhase_closing(const View *v, Step step) {
    (void)step;
    return Verdict_of_table(v);
}

RowId TablePhase_focus(const View *v, Sheet *table) {
    Step step = View_step(v);
    Cell cell = {v->asked && v->asked->skill->subject == SUBJECT_ROW ? v->asked->subject : 0, NONE};
    bool is_goto = false;
    if (step.kind == &STEP_ENTRY && !v->asked) {
        cell = Table_cell_of(v->c->table, step.fact);
        is_goto = Table_action(v->c->table, step.fact).kind == ACTION_GOTO;
    } else if (step.kind == &STEP_PRECEDENCE && !v->asked) {
        cell = v->c->table->settlements.at[step.fact].cell;
    } else if (step.kind == &STEP_RESOLVE && !v->asked) {
        cell = v->c->table->conflicts.at[step.fact];
    } else if (step.kind == &STEP_CLOSE && v->c->table->conflicts.count > 0) {
        cell = v->c->table->conflicts.at[0];
    }
    table->points = v->asked && v->asked->skill->subject == SUBJECT_ROW;
    if (cell.column != NONE || table->points)
        TableSheet_focus(table, cell, is_goto);
    return cell.row;
}

RowId TablePhase_row(const View *v) {
    Step step = View_step(v);
    return step.kind == &STEP_ENTRY ? Table_cell_of(v->c->table, step.fact).row : NONE;
}

static void write_conflict_list(Document *d, const View *v) {
    enum { MOST = 100 };
    const Table *table = v->c->table;
    for (uint32_t i = 0; i < MIN(table->conflicts.count, MOST); i++)
        Document_line(d, v, BLOCK_ITEM, Show_conflict(v, table->conflicts.at[i]));
    if (table->conflicts.count > MOST)
        Document_line(d, v, BLOCK_ITEM, Show_more(v, table->conflicts.count - MOST));
}

void TablePhase_print(Document *d, const View *v) {
    enum { WIDEST = 140 };
    Sheet *table = Fitting_sheet(TableSheet_make(v, (Indices){0}), v->c->top_down ? WIDEST : NONE);
    if (TableSheet_is_bare(table))
        Document_text(d, v, Line_prose(v, _("Each cell gives the number of its production.")));
    Document_sheet(d, v, table);
    if (v->c->table->settlements.count > 0)
        Document_text(d, v, Line_prose(v, _("An action in brackets is struck out by precedence.")));
    Document_text(d, v, Verdict_of_table(v));
    write_conflict_list(d, v);
}

void TablePhase_print_blank(Document *d, const View *v) {

    Document_titled_sheet(d, v, TableSheet_blank(v, true));
    Document_text(d, v,
                  SAY(v, _("Is the grammar {1}? Why?"), Show_text(v, Method_class(v->c->method))));
    d->put(d, v, &(Block){.kind = BLOCK_ROOM, .number = 2});
}

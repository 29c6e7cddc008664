#include "present/report_solution.h"

#include "base/text.h"
#include "present/reason.h"
#include "present/reason_move.h"
#include "present/report_conflict.h"
#include "present/sheet_grammar.h"
#include "present/sheet_sets.h"
#include "present/sheet_states.h"
#include "present/sheet_table.h"
#include "present/sheet_trace.h"
#include "present/show.h"

static void write_steps(Document *d, const View *v, Range steps) {
    FOR_RANGE (step, steps) {
        View now = View_at(View_in(*v, Arena_new(v->arena)), v->task, step);
        d->put(d, &now,
               &(Block){.kind = BLOCK_ITEM, .line = Reason_of_step(&now), .number = step + 1});
        Arena_free(now.arena);
    }
}

static void write_conflict_list(Document *d, const View *v) {
    enum { MOST = 100 };
    const Table *table = v->c->table;
    for (uint32_t i = 0; i < MIN(table->conflicts.count, MOST); i++)
        Document_line(d, v, BLOCK_ITEM, Report_conflict_name(v, table->conflicts.at[i]));
    if (table->conflicts.count > MOST)
        Document_line(d, v, BLOCK_ITEM,
                      Show_count(v, _("and {1} more"), table->conflicts.count - MOST));
}

static void write_result(Document *d, const View *v, Phase phase) {
    const Construction *c = v->c;
    if (phase == PHASE_FIRST || phase == PHASE_FOLLOW) {
        Document_sheet(d, v, Sheets_passes(v, phase));
    } else if (phase == PHASE_TABLE) {
        Document_sheet(d, v, Sheets_table(v, (Indices){0}));
        if (c->table->settlements.count > 0)
            Document_text(d, v,
                          Line_prose(v, _("An action in brackets is struck out by precedence.")));
        Document_text(d, v, Reason_verdict(v));
        write_conflict_list(d, v);
    } else if (phase != PHASE_GRAMMAR) {
        Document_sheet(
            d, v,
            Sheets_collection(v, phase == PHASE_ITEMS ? c->collection : c->automaton, NONE, true));
        if (c->history.phases[phase].end == c->history.phases[PHASE_TABLE].first)
            d->put(d, v, &(Block){.kind = BLOCK_AUTOMATON});
    }
}

static void write_phase(Document *d, const View *v, Phase phase, bool steps) {
    Range range = v->c->history.phases[phase];
    View done = View_at(View_in(*v, Arena_new(v->arena)), v->task, range.end - 1);
    if (phase != PHASE_GRAMMAR)
        Document_line(d, v, BLOCK_SUBHEADING, Reason_phase_name(v, phase));
    if (steps)
        write_steps(d, v, (Range){range.first, range.end - (phase == PHASE_TABLE)});
    write_result(d, &done, phase);
    Arena_free(done.arena);
}

static void write_parse(Document *d, const View *v, uint32_t number, bool steps) {
    const Parse *parse = v->task->parses.at[number];
    TaskStep first = Task_step_of_move(v->task, number, 0);
    View done = View_at(*v, v->task, first + parse->moves.count - 1);
    Sheet *trace = Sheets_trace(&done, NONE);
    Document_line(d, v, BLOCK_SUBHEADING, trace->title);
    if (steps)
        write_steps(d, v, (Range){first, first + parse->moves.count - 1});
    Document_sheet(d, &done, trace);
    Line outcome = Reason_outcome(v, parse);
    Line_list(v, &outcome, " ", Reason_of_step(&done));
    Document_text(d, &done, outcome);
    if (parse->outcome != OUTCOME_ACCEPTED)
        return;
    Sheet *derivation = Sheets_derivation(&done);
    if (derivation)
        Document_sheet(d, &done, derivation);
    TreePicture tree = TreePicture_of_parse(&done, parse);
    if (tree.is_cut)
        Document_text(
            d, v,
            Line_prose(v, _("The tree is too large for the page; --format dot draws all of it.")));
    else
        d->put(d, &done, &(Block){.kind = BLOCK_TREES, .trees = &tree, .number = 1});
}

static void write_notes(Document *d, const View *v, const Task *task) {
    if (task->notes.count > 0)
        Document_text(d, v, Show_text(v, Text_join(v->arena, task->notes, " ")));
}

void Report_solution(Document *d, const View *v, const Task *task, bool steps) {
    write_notes(d, v, task);
    for (Phase phase = 0; phase < PHASE_PARSE; phase++)
        if (History_has_phase(&task->c->history, phase))
            write_phase(d, v, phase, steps);
    for (uint32_t parse = 0; parse < task->parses.count; parse++)
        write_parse(d, v, parse, steps);
}

static Sheet *blank_sheet(const View *v, const Line *head, uint32_t columns, uint32_t width) {
    Sheet *sheet = Sheet_new(v, (Line){0}, columns);
    Sheet_set_head(sheet, head, columns);
    for (uint32_t column = 0; column < columns; column++)
        sheet->widths[column] = MAX(sheet->widths[column], head[column].count > 0 ? width : 0);
    sheet->is_blank = true;
    return sheet;
}

static void write_blank_sets(Document *d, const View *v) {
    const Line head[] = {{0}, Show_first(v, (Line){0}), Show_follow(v, (Line){0})};
    Sheet *sheet = blank_sheet(v, head, v->c->follow ? 3 : 2, 28);
    FOR_RANGE (symbol, v->g->nonterminals)
        SHEET_ADD(sheet, Show_symbol(v, symbol));
    Document_sheet(d, v, sheet);
}

static void write_blank_trace(Document *d, const View *v, const Parse *parse) {
    enum { SPARE_ROWS = 3 };
    Document_line(d, v, BLOCK_SUBHEADING,
                  SAY(v, _("Parse of {1}"), Show_sentence(v, parse->request.sentence)));
    const Line head[] = {Line_prose(v, _("Stack")), Line_prose(v, _("Input")),
                         Line_prose(v, _("Action")), Line_prose(v, _("Output"))};
    Sheet *sheet = blank_sheet(v, head, COUNT_OF(head), 17);
    /* Rounded up, so that the number of rows does not tell how the parse ends. */
    for (uint32_t row = 0; row < (parse->moves.count + SPARE_ROWS) / 5 * 5; row++)
        SHEET_ADD(sheet, {0});
    Document_sheet(d, v, sheet);
}

void Report_worksheet(Document *d, const View *v, const Task *task) {
    enum { MOST_ROOM = 40 };
    Document_text(d, v, Sheets_task_line(v, task));
    write_notes(d, v, task);
    if (v->c->first)
        write_blank_sets(d, v);
    if (v->c->collection) {
        Document_line(d, v, BLOCK_SUBHEADING, Reason_phase_name(v, PHASE_ITEMS));
        d->put(d, v,
               &(Block){.kind = BLOCK_ROOM,
                        .number = MIN(v->c->collection->items.count / 2 + 4, MOST_ROOM)});
    }
    /* Which longer lookaheads there are is a part of the answer. */
    Document_titled_sheet(d, v, Sheets_blank_table(v, task->method.k < 2));
    Document_text(
        d, v,
        SAY(v, _("Is the grammar {1}? Why?"), Show_text(v, Method_class(v->arena, task->method))));
    d->put(d, v, &(Block){.kind = BLOCK_ROOM, .number = 2});
    FOR_EACH (const Parse *, parse, task->parses)
        write_blank_trace(d, v, *parse);
}

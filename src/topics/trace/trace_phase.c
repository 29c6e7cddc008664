#include "topics/trace/trace_phase.h"

#include "model/derive/derive.h"
#include "model/parse/table_parse.h"
#include "present/lesson/reason.h"
#include "present/show.h"
#include "topics/derive/tree_report.h"
#include "topics/table/show_action.h"
#include "topics/table/table_json.h"
#include "topics/trace/configuration.h"
#include "topics/trace/pictures.h"

Line TracePhase_name(const View *v) {
    return Line_prose(v, _("Parse"));
}

Line TracePhase_title(const View *v) {
    return Show_parse_title(v, v->parse);
}

static void count_trees(Arena *arena, void *argument) {
    Parse *parse = argument;
    parse->trees = Derive_find(arena, parse->c->g, parse->request.sentence, 0)->trees;
}

const Parse *TracePhase_parse(Arena *arena, const Construction *c, ParseRequest request) {
    enum { LONGEST_TO_COUNT = 300 };
    Parse *parse = TableParse_run(arena, c, request);
    if ((parse->outcome == OUTCOME_CONFLICT || parse->has_chosen) &&
        request.sentence.count <= LONGEST_TO_COUNT &&
        Arena_try(arena, count_trees, parse) == STOP_CANCELLED)
        Budget_stop(Arena_budget(arena), STOP_CANCELLED);
    return parse;
}

const Move *TracePhase_move(const View *v, Step step) {
    return &v->parse->moves.at[step.fact];
}

Line TracePhase_sentence(const View *v) {
    return Line_head(v, Show_sentence(v, v->parse->request.sentence), 50);
}

Line TracePhase_output(const View *v) {
    return Configuration_output(v, v->at.move, v->is_screen ? 40 : NONE);
}

Line TracePhase_at_conflict(const View *v, Step step) {
    Cell cell = Parse_cell(v->parse, step.fact);
    Indices entries = {0};
    Table_find(v->arena, v->c->table, cell, false, &entries);
    if (entries.count < 2)
        return SAY(v,
                   _("*Precedence* has struck out an action in {1}. This parse takes it all the "
                     "same, to show the other reading."),
                   Show_cell(v, cell));
    Line line = SAY(v, _("*Conflict.* {1} holds {2}, so the table does not say what to do."),
                    Show_cell(v, cell), Show_actions(v, entries));
    if (v->parse->trees.is_counted)
        Line_list(v, &line, " ",
                  SAY(v, _("The input is {1}. {2}"), Line_head(v, TracePhase_sentence(v), 24),
                      TreeReport_count(v, &v->parse->trees)));
    return line;
}

static Line where_wrong(const View *v, const Parse *parse) {
    Line expected = Show_symbol_list(v, parse->expected);
    Symbols sentence = parse->request.sentence;
    Line place = parse->error_position >= sentence.count
                     ? Line_prose(v, _("The input ends too soon"))
                     : SAY(v, _("The error is at terminal number {1}, {2}"),
                           Show_number(v, parse->error_position + 1),
                           Show_symbol(v, sentence.at[parse->error_position]));
    if (expected.count == 0)
        return SAY(v, _("{1}; no terminal could have come there."), place);
    return SAY(v, _("{1}; what could have come there: {2}."), place, expected);
}

Line TracePhase_failure(const View *v, const Move *move) {
    const Construction *c = v->c;
    Lookahead next = Lookahead_of_input(c->la, v->parse->request.sentence, move->position);
    Line input = Show_tight(v, (Symbols){next.at, next.length, 0});
    if (move->row == NONE)
        return SAY(v, _("The stack expects {1}, but the input has {2}."),
                   Show_symbol(v, v->parse->stack.at[move->stack].symbol),
                   Show_symbol(v, next.at[0]));
    if (move->entry == NONE)
        return SAY(v,
                   c->top_down ? _("The table has no production for {1} when {2} is next.")
                               : _("The table has no action for state {1} when {2} is next."),
                   Show_row(v, move->row), input);
    if (Table_action(c->table, move->entry).kind == ACTION_ACCEPT)
        return SAY(v, _("State {1} accepts, but input is left over."), Show_row(v, move->row));
    return SAY(v, _("State {1} shifts, but has no goto for {2}."), Show_row(v, move->row), input);
}

Line TracePhase_rejecting(const View *v, Step step) {
    return SAY(v, _("*Reject.* {1} {2}"), TracePhase_failure(v, TracePhase_move(v, step)),
               where_wrong(v, v->parse));
}

RowId TracePhase_row(const View *v) {
    return v->parse->moves.at[v->at.move].row;
}

void TracePhase_print(Document *d, const View *v) {
    Document_sheet(d, v, TraceSheet_make(v, true));
    Line outcome = Reason_outcome(v, v->parse);
    Line_list(v, &outcome, " ", Reason_of_step(v));
    Document_text(d, v, outcome);
    if (v->parse->outcome != OUTCOME_ACCEPTED)
        return;
    TreeReport_write_derivations(d, v, &v->parse->tree, v->c->top_down ? LEFTMOST : RIGHTMOST);
    TreeReport_write_tree(d, v, &v->parse->tree);
}

void TracePhase_print_blank(Document *d, const View *v) {
    Document_titled_sheet(d, v, TraceSheet_blank(v));
}

void TracePhase_json(Json *j, const View *v) {
    const Parse *parse = v->parse;
    Json_number(Json_key(j, "consumed"), LAST(parse->moves).position);
    Json_begin(Json_key(j, "moves"), "[");
    FOR_EACH (const Move, move, parse->moves) {
        if (move->kind == &MOVE_SHIFT || move->kind == &MOVE_REDUCE || move->kind == &MOVE_PREDICT)
            Json_string(j, TableJson_action(j->arena, Table_action(parse->c->table, move->entry)));
        else if (move->kind == &MOVE_MATCH || move->kind == &MOVE_ACCEPT)
            Json_string(j, move->kind == &MOVE_MATCH ? "match" : "acc");
    }
    Json_end(j, "]");
    if (v->c->options.recovers)
        Json_numbers(Json_key(j, "errors"), parse->errors);
    Json_numbers(Json_key(j, "output"), Parse_output(j->arena, parse, parse->moves.count - 1));
}

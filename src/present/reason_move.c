#include "present/reason_move.h"

#include "base/text.h"
#include "model/parse/parser.h"
#include "present/sheet_trace.h"
#include "present/show.h"
#include "present/show_lr.h"

static Line looked_up(const View *v, EntryId entry) {
    return CAT(v, Show_cell_of(v, entry), Show_sign(v, " = "),
               Show_action(v, Table_action(v->c->table, entry)));
}

static Line starting(const View *v) {
    Line sentence = Line_head(v, Show_sentence(v, v->parse->request.sentence), 50);
    if (Construction_is_ll(v->c))
        return SAY(v,
                   _("*Parse {1}.* The stack holds what is still expected: at first {2}, and then "
                     "the end. A nonterminal on top is replaced as the table says; a terminal on "
                     "top must match the input."),
                   sentence, Show_symbol(v, v->g->start));
    return SAY(v,
               _("*Parse {1}.* The stack starts with state 0. Each move looks up the state on top, "
                 "and what comes next in the input, in the table."),
               sentence);
}

static Line reducing(const View *v, const Move *move) {
    ProductionId p = Table_action(v->c->table, move->entry).target;
    Line uncovered = Show_row(v, v->parse->stack.at[v->parse->stack.at[move->stack].below].state);
    Line lhs = Show_symbol(v, Grammar_lhs(v->g, p));
    Line line = Grammar_rhs(v->g, p).count == 0
                    ? SAY(v,
                          _("*Reduce.* {1}, by {2}. The handle is empty, so nothing leaves the "
                            "stack, and {3} goes on top of state {4}."),
                          looked_up(v, move->entry), Show_production(v, p), lhs, uncovered)
                    : SAY(v,
                          _("*Reduce.* {1}, by {2}. The handle {5} leaves the stack and uncovers "
                            "state {4}, and {3} takes its place."),
                          looked_up(v, move->entry), Show_production(v, p), lhs, uncovered,
                          Show_symbols(v, Grammar_rhs(v->g, p)));
    if (move->goto_entry != NONE)
        Line_list(v, &line, " ",
                  SAY(v, _("{1} is the new state."), looked_up(v, move->goto_entry)));
    return line;
}

static Line shifting(const View *v, const Move *move) {
    const StackEntry *top = &v->parse->stack.at[move->stack];
    Line cell = looked_up(v, move->entry);
    if (move->goto_entry != NONE)
        cell = SAY(v, _("{1} and {2}"), cell, looked_up(v, move->goto_entry));
    return SAY(v,
               _("*Shift.* {1}: the terminal {2} moves from the input to the stack, with state {3} "
                 "on top of it."),
               cell, Show_symbol(v, top->symbol), Show_row(v, top->state));
}

static Line at_conflict(const View *v) {
    Cell cell = Parse_cell(v->parse, v->at.move);
    Indices entries = {0};
    Table_find(v->arena, v->c->table, cell, false, &entries);
    if (entries.count < 2)
        return SAY(v,
                   _("*Precedence* has struck out an action in {1}. This parse takes it all the "
                     "same, to show the other reading."),
                   Show_cell(v, cell));
    return SAY(v, _("*Conflict.* {1} holds {2}, so the table does not say what to do."),
               Show_cell(v, cell), Show_actions(v, entries));
}

static Line where_wrong(const View *v, const Parse *parse) {
    Line expected = {0};
    for (uint32_t i = 0; i < MIN(parse->expected.count, v->most); i++)
        Line_list(v, &expected, ", ", Show_symbol(v, parse->expected.at[i]));
    if (parse->expected.count > v->most)
        Line_put(v, &expected, ROLE_QUIET,
                 Text_format(v->arena, " …+%u", parse->expected.count - v->most));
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

static Line what_failed(const View *v, const Move *move) {
    const Construction *c = v->c;
    Lookahead next = Lookahead_of_input(c->la, v->parse->request.sentence, move->position);
    Line input = Show_tight(v, (Symbols){next.at, next.length, 0});
    if (move->row == NONE)
        return SAY(v, _("The stack expects {1}, but the input has {2}."),
                   Show_symbol(v, v->parse->stack.at[move->stack].symbol),
                   Show_symbol(v, next.at[0]));
    if (move->entry == NONE)
        return SAY(v,
                   Construction_is_ll(c)
                       ? _("The table has no production for {1} when {2} is next.")
                       : _("The table has no action for state {1} when {2} is next."),
                   Show_row(v, move->row), input);
    if (Table_action(c->table, move->entry).kind == ACTION_ACCEPT)
        return SAY(v, _("State {1} accepts, but input is left over."), Show_row(v, move->row));
    return SAY(v, _("State {1} shifts, but has no goto for {2}."), Show_row(v, move->row), input);
}

static Line looking_back(const View *v) {
    Line output = Sheets_output(v, v->at.move, View_is_screen(v) ? 40 : NONE);
    if (Construction_is_ll(v->c))
        return SAY(v,
                   _("*Derivation.* The output {1} lists the productions in the order of their "
                     "use, each for the leftmost nonterminal: a leftmost derivation."),
                   output);
    return SAY(v,
               _("*Derivation.* The output {1} lists the reductions from the last to the first. In "
                 "that order each one replaces the rightmost nonterminal: a rightmost derivation."),
               output);
}

Line Reason_of_move(const View *v) {
    const Move *move = &v->parse->moves.at[v->at.move];
    bool is_ll = Construction_is_ll(v->c);
    switch (move->kind) {
    case MOVE_START:
        return starting(v);
    case MOVE_SHIFT:
        return shifting(v, move);
    case MOVE_REDUCE:
        return reducing(v, move);
    case MOVE_GOTO:
        return SAY(v,
                   _("*Goto.* {1}, for the uncovered state and the new nonterminal. That state "
                     "goes on top."),
                   looked_up(v, move->goto_entry));
    case MOVE_PREDICT:
        return SAY(
            v,
            _("*Predict.* {1}, so {2} on top of the stack gives way to {3}, and {4} goes to the "
              "output."),
            looked_up(v, move->entry), Show_row(v, move->row),
            Show_symbols(v, Grammar_rhs(v->g, Table_action(v->c->table, move->entry).target)),
            Show_production_number(v, Table_action(v->c->table, move->entry).target));
    case MOVE_MATCH:
        return SAY(v,
                   _("*Match.* The terminal {1} on top of the stack is also next in the input, so "
                     "it leaves both."),
                   Show_symbol(v, v->parse->request.sentence.at[move->position - 1]));
    case MOVE_CONFLICT:
        return at_conflict(v);
    case MOVE_ACCEPT:
        return is_ll ? Line_prose(v, _("*Accept.* The stack and the input are both at the end "
                                       "marker: the input is a sentence of the grammar."))
                     : SAY(v,
                           _("*Accept.* {1}: the whole input is reduced to {2}, so it is a "
                             "sentence of the grammar."),
                           looked_up(v, move->entry), Show_symbol(v, v->g->start));
    case MOVE_DERIVATION:
        return looking_back(v);
    case MOVE_REJECT:
        return SAY(v, _("*Reject.* {1} {2}"), what_failed(v, move), where_wrong(v, v->parse));
    default:
        return Line_prose(
            v,
            is_ll
                ? _("*No end.* The same nonterminal is on top again, and no terminal has been read "
                    "since. The parser would repeat these moves for ever, so it is stopped.")
                : _("*No end.* The parser has taken the same goto again, and no terminal has been "
                    "read since. It would repeat these reductions for ever, so it is stopped."));
    }
}

Line Reason_outcome(const View *v, const Parse *parse) {
    static const char *const OUTCOMES[] = {N_("{1} is accepted."), N_("{1} is rejected."),
                                           N_("The parse of {1} stops at a conflict."),
                                           N_("The parse of {1} would never end.")};
    Line sentence =
        Line_head(v, Show_sentence(v, parse->request.sentence), View_is_screen(v) ? 40 : NONE);
    bool was_steered = parse->request.guide.count > 0 && parse->outcome == OUTCOME_REJECTED;
    return SAY(v,
               was_steered ? _("With the actions that were chosen, {1} is rejected.")
                           : _(OUTCOMES[parse->outcome]),
               sentence);
}

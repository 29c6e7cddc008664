#include "present/report_marks.h"

#include "model/lr/lr_table.h"
#include "present/reason_sets.h"
#include "present/show.h"
#include "present/show_lr.h"

static Line state_name(const View *v, const Marks *marks, StateId state) {
    return marks->names[state] ? Line_of(v, ROLE_WORD, marks->names[state]) : Show_sign(v, "?");
}

static Line kernel_of(const View *v, StateId id) {
    enum { MOST = 3 };
    const State *state = &v->c->automaton->states.at[id];
    Line line = {0};
    for (ItemId item = state->items.first; item < MIN(state->kernel_end, state->items.first + MOST);
         item++)
        Line_list(v, &line, ", ", Show_plain_item(v, v->c->automaton, item));
    return state->kernel_end > state->items.first + MOST ? CAT(v, line, Show_sign(v, ", …")) : line;
}

static Line expected_actions(const View *v, const Marks *marks, Indices entries) {
    Line line = {0};
    FOR_EACH (const EntryId, entry, entries) {
        Action action = Table_action(v->c->table, *entry);
        bool has_state =
            action.kind == ACTION_GOTO || (action.kind == ACTION_SHIFT && !v->c->table->by_state);
        Line_list(v, &line, "/",
                  Show_verb(v, Verb_of(action.kind),
                            has_state ? state_name(v, marks, action.target) : (Line){0},
                            action.target));
    }
    return line;
}

static Line why_it_belongs(const View *v, const Marks *marks, EntryId entry) {
    const Construction *c = v->c;
    Action action = Table_action(c->table, entry);
    Cell cell = Table_cell_of(c->table, entry);
    if (action.kind == ACTION_PREDICT) {
        Line lhs = Show_row(v, cell.row);
        return SAY(v, _("{1} goes under each member of {2}."), Show_production(v, action.target),
                   Reason_first_formula(
                       v, Grammar_rhs(v->g, action.target), Show_follow(v, lhs),
                       GrowingSets_final(&c->follow->sets, Grammar_lhs(v->g, action.target))));
    }
    ItemId item = History_at(&c->history, c->table->entries.at[entry].born).cause;
    Line core = Show_core(v, c->automaton->items.at[item].core);
    if (action.kind == ACTION_ACCEPT)
        return SAY(v, _("This state holds {1}, which accepts at the end of the input."), core);
    if (action.kind == ACTION_REDUCE && c->method.k == 0)
        return SAY(v, _("This state holds {1}, and LR(0) reduces whatever comes next."), core);
    if (action.kind == ACTION_REDUCE)
        return SAY(v,
                   c->follow ? _("This state holds {1}, and {2} is in {3}.")
                             : _("This state holds {1} with the lookahead {2}."),
                   core, Show_lookahead(v, cell.column),
                   Show_follow(v, Show_symbol(v, Grammar_lhs(v->g, action.target))));
    StateId target = Automaton_goto(c->automaton, cell.row, Item_next(c->automaton, item));
    return SAY(
        v,
        marks->names[target]
            ? _("This state holds {1}, and moving the dot leads to your state {2}, with {3}.")
            : _("This state holds {1}, and moving the dot leads to a state that your table lacks, "
                "with {3}."),
        core, state_name(v, marks, target), kernel_of(v, target));
}

static Line why_no_reduction(const View *v, const Mistake *mistake, ProductionId p, Line column) {
    const Automaton *a = v->c->automaton;
    CoreId core = v->g->productions.at[p].first + Grammar_rhs(v->g, p).count;
    ItemId item = Automaton_find_item(a, mistake->right_row, core);
    if (item == NONE)
        return SAY(v, _("This state does not hold {1}; its kernel is {2}."), Show_core(v, core),
                   kernel_of(v, mistake->right_row));
    if (v->c->method.k == 0 || mistake->heading.symbol != NONE)
        return Line_prose(v, _("That action does not belong in this column."));
    SetId columns = LrTable_reduce_columns(v->c, item);
    Lookahead string = {mistake->heading.string.length, {0}};
    for (uint32_t i = 0; i < string.length; i++)
        string.at[i] = mistake->heading.string.at[i];
    LookaheadId id = Lookaheads_find(v->c->la, &string);
    if (id != NONE && Sets_has(v->c->la->sets, columns, id))
        return Line_prose(v, _("Precedence strikes that action out."));
    if (v->c->follow)
        return SAY(v,
                   _("{1} is not in {2} = {3}. SLR(1) reduces only under FOLLOW; it is LR(0) that "
                     "fills the whole row."),
                   column, Show_follow(v, Show_symbol(v, Grammar_lhs(v->g, p))),
                   Show_set(v, columns));
    return SAY(v, _("{1} is not a lookahead of {2} in this state; those are {3}."), column,
               Show_core(v, core), Show_set(v, columns));
}

static Line why_no_prediction(const View *v, const Mistake *mistake, ProductionId p, Line column) {
    SymbolId lhs = Construction_row_symbol(v->c, mistake->right_row);
    if (Grammar_lhs(v->g, p) != lhs)
        return SAY(v, _("{1} is not a production of {2}."), Show_production(v, p),
                   Show_symbol(v, lhs));
    return SAY(v, _("{1} is not in {2}."), column,
               Reason_first_formula(v, Grammar_rhs(v->g, p), Show_follow(v, Show_symbol(v, lhs)),
                                    GrowingSets_final(&v->c->follow->sets, lhs)));
}

static bool is_expected(const View *v, const Mistake *mistake, WrittenAction written) {
    FOR_EACH (const EntryId, entry, mistake->entries) {
        Action action = Table_action(v->c->table, *entry);
        bool moves_dot = action.kind == ACTION_SHIFT || action.kind == ACTION_GOTO;
        if (moves_dot ? written.verb == VERB_SHIFT || written.verb == VERB_GOTO
                      : written.verb == Verb_of(action.kind) && written.production == action.target)
            return true;
    }
    return false;
}

static Line why_it_does_not(const View *v, const Mistake *mistake, WrittenAction action,
                            Line column) {
    if (action.verb == VERB_REDUCE || action.verb == VERB_PREDICT) {
        if (action.production == NONE)
            return Line_prose(v, _("That is no production of the grammar, or its number and its "
                                   "right side disagree."));
        return (action.verb == VERB_REDUCE ? why_no_reduction : why_no_prediction)(
            v, mistake, action.production, column);
    }
    if (Construction_is_ll(v->c))
        return Line_prose(v, _("That action does not belong in this column."));
    if (action.verb == VERB_ACCEPT)
        return SAY(v, _("Only the state with {1} accepts, and only under the end marker."),
                   Show_core(v, 1));
    return SAY(v, _("No item of this state calls for that under {1}; its kernel is {2}."), column,
               kernel_of(v, mistake->right_row));
}

static Line why_cell(const View *v, const Marks *marks, const Mistake *mistake, Line column) {
    Line why = {0};
    if (mistake->kind == MISTAKE_UNREADABLE)
        why = Line_prose(v, _("The cell cannot be read as an action."));
    for (uint32_t i = 0;
         mistake->kind == MISTAKE_CELL && mistake->cell && i < mistake->cell->actions.count; i++)
        if (!is_expected(v, mistake, mistake->cell->actions.at[i]))
            Line_list(v, &why, " ",
                      why_it_does_not(v, mistake, mistake->cell->actions.at[i], column));
    FOR_EACH (const EntryId, entry, mistake->entries)
        Line_list(v, &why, " ", why_it_belongs(v, marks, *entry));
    return why;
}

static MistakeText state_mistake(const View *v, const Marks *marks, const Mistake *mistake) {
    StateId state = mistake->right_row;
    MistakeText text = {.row = mistake->row ? Show_text(v, mistake->row->name)
                                            : state_name(v, marks, state)};
    if (mistake->kind == MISTAKE_EXTRA_STATE)
        text.why = Line_prose(v, _("Extra state: no state of the grammar matches this row."));
    else if (mistake->kind == MISTAKE_REPEATED_STATE)
        text.why = SAY(v,
                       _("Duplicated state: this is your state {1} again, with the kernel {2}. A "
                         "goto that gives a known kernel leads to the known state."),
                       state_name(v, marks, state), kernel_of(v, state));
    else
        text.why = SAY(v, _("Missing state: no row has the kernel {1}, which is reached on {2}."),
                       kernel_of(v, state),
                       Show_sentence(v, Automaton_prefix(v->arena, v->c->automaton, state)));
    return text;
}

MistakeText Report_mistake(const View *view, const Marks *marks, const Mistake *mistake) {
    View of_marks = View_of(*view, marks->c);
    const View *v = &of_marks;
    if (mistake->kind >= MISTAKE_MISSING_STATE)
        return state_mistake(v, marks, mistake);
    Heading heading = mistake->heading;
    Line column =
        heading.symbol != NONE ? Show_symbol(v, heading.symbol) : Show_terminals(v, heading.string);
    Line row = Show_row(v, mistake->right_row);
    bool is_turned = marks->answer->by_lookahead;
    return (MistakeText){.row = mistake->row ? Show_text(v, mistake->row->name)
                                             : (is_turned ? column : row),
                         .column = mistake->column ? Show_text(v, mistake->column->name)
                                                   : (is_turned ? row : column),
                         .found = Show_text(v, mistake->cell ? mistake->cell->text : ""),
                         .expected = expected_actions(v, marks, mistake->entries),
                         .why = why_cell(v, marks, mistake, column)};
}

static Line mistake_line(const View *v, const Marks *marks, const Mistake *mistake) {
    MistakeText text = Report_mistake(v, marks, mistake);
    if (mistake->kind >= MISTAKE_MISSING_STATE)
        return mistake->row || marks->names[mistake->right_row]
                   ? SAY(v, _("*Row {1}.* {2}"), text.row, text.why)
                   : text.why;
    const char *format = _("*Row {1}, column {2}:* {3} should be {4}. {5}");
    if (!mistake->cell)
        format = _("*Row {1}, column {2}:* {4} is missing. {5}");
    else if (text.expected.count == 0)
        format = _("*Row {1}, column {2}:* {3} should not be there. {5}");
    return SAY(v, format, text.row, text.column, text.found, text.expected, text.why);
}

static Line result_of(const View *v, const Marks *marks) {
    uint32_t count = marks->mistakes.count;
    if (!marks->answer)
        return Line_prose(v, _("cannot be read"));
    return count == 0 ? Line_prose(v, _("correct"))
                      : Show_count(v, ngettext("{1} mistake", "{1} mistakes", count), count);
}

void Report_marks(Document *d, const View *v, MarksList list, bool in_detail) {
    Sheet *overview = Sheet_new(v, (Line){0}, 2);
    FOR_EACH (const Marks, marks, list) {
        if (!in_detail) {
            SHEET_ADD(overview, Show_text(v, marks->file), result_of(v, marks));
            continue;
        }
        Document_line(d, v, BLOCK_SUBHEADING,
                      SAY(v, "{1}: {2}", Show_text(v, marks->file), result_of(v, marks)));
        FOR_EACH (const Mistake, mistake, marks->mistakes)
            Document_line(d, v, BLOCK_ITEM, mistake_line(v, marks, mistake));
    }
    if (!in_detail)
        Document_sheet(d, v, overview);
}

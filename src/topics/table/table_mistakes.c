#include "topics/table/table_mistakes.h"

#include "model/lr/lr_construction.h"
#include "present/show.h"
#include "topics/automaton/show_state.h"
#include "topics/table/show_action.h"
#include "topics/table/table_kind.h"

/* Gives what the student calls the state, or a question mark. */
Line TableMistakes_state_name(const View *v, const TableMarks *marks, StateId state) {
    return marks->names[state] ? Line_of(v, ROLE_WORD, marks->names[state]) : Show_sign(v, "?");
}

static Line expected_actions(const View *v, const TableMarks *marks, Indices entries) {
    Line line = {0};
    FOR_EACH (const EntryId, entry, entries) {
        Action action = Table_action(v->c->table, *entry);
        bool has_state =
            action.kind == ACTION_GOTO || (action.kind == ACTION_SHIFT && !v->c->table->by_state);
        Line_list(
            v, &line, "/",
            Show_verb(v, Verb_of(action.kind),
                      has_state ? TableMistakes_state_name(v, marks, action.target) : (Line){0},
                      action.target));
    }
    return line;
}

static bool is_expected(const View *v, const TableMistake *mistake, WrittenAction written) {
    FOR_EACH (const EntryId, entry, mistake->entries) {
        Action action = Table_action(v->c->table, *entry);
        bool moves_dot = action.kind == ACTION_SHIFT || action.kind == ACTION_GOTO;
        if (moves_dot ? written.verb == VERB_SHIFT || written.verb == VERB_GOTO
                      : written.verb == Verb_of(action.kind) && written.production == action.target)
            return true;
    }
    return false;
}

static Line why_it_does_not(const View *v, const TableMistake *mistake, WrittenAction action,
                            Line column) {
    if ((action.verb == VERB_REDUCE || action.verb == VERB_PREDICT) && action.production == NONE)
        return Line_prose(
            v,
            _("That is no production of the grammar, or its number and its right side disagree."));
    return TableKind_of(v)->why_action_does_not(v, mistake, action, column);
}

static Line why_cell(const View *v, const TableMarks *marks, const TableMistake *mistake,
                     Line column) {
    Line why = {0};
    if (mistake->kind == MISTAKE_UNREADABLE)
        why = Line_prose(v, _("The cell cannot be read as an action."));
    for (uint32_t i = 0;
         mistake->kind == MISTAKE_CELL && mistake->cell && i < mistake->cell->actions.count; i++)
        if (!is_expected(v, mistake, mistake->cell->actions.at[i]))
            Line_list(v, &why, " ",
                      why_it_does_not(v, mistake, mistake->cell->actions.at[i], column));
    FOR_EACH (const EntryId, entry, mistake->entries)
        Line_list(v, &why, " ", TableKind_of(v)->why_entry_belongs(v, marks, *entry));
    return why;
}

static Mistake state_mistake(const View *v, const TableMarks *marks, const TableMistake *mistake) {
    StateId state = mistake->right_row;
    Mistake text = {.row = mistake->row ? Show_text(v, mistake->row->name)
                                        : TableMistakes_state_name(v, marks, state)};
    if (mistake->kind == MISTAKE_EXTRA_STATE)
        text.why = Line_prose(v, _("Extra state: no state of the grammar matches this row."));
    else if (mistake->kind == MISTAKE_REPEATED_STATE)
        text.why = SAY(v,
                       _("Duplicated state: this is your state {1} again, with the kernel {2}. A "
                         "goto that gives a known kernel leads to the known state."),
                       TableMistakes_state_name(v, marks, state), Show_kernel(v, state));
    else
        text.why = SAY(v, _("Missing state: no row has the kernel {1}, which is reached on {2}."),
                       Show_kernel(v, state),
                       Show_sentence(v, Automaton_prefix(v->arena, Lr_of(v->c)->automaton, state)));
    return text;
}

static Mistake cell_mistake(const View *v, const TableMarks *marks, const TableMistake *mistake) {
    Heading heading = mistake->heading;
    Line column =
        heading.symbol != NONE ? Show_symbol(v, heading.symbol) : Show_terminals(v, heading.string);
    Line row = Show_row(v, mistake->right_row);
    bool is_turned = marks->answer->by_lookahead;
    return (Mistake){.row = mistake->row ? Show_text(v, mistake->row->name)
                                         : (is_turned ? column : row),
                     .column = mistake->column ? Show_text(v, mistake->column->name)
                                               : (is_turned ? row : column),
                     .found = Show_text(v, mistake->cell ? mistake->cell->text : ""),
                     .expected = expected_actions(v, marks, mistake->entries),
                     .why = why_cell(v, marks, mistake, column)};
}

static const char *kind_of(const TableMistake *mistake) {
    if (TableMistake_is_of_state(mistake))
        return mistake->kind == MISTAKE_MISSING_STATE ? _("a state is missing")
                                                      : _("a state too many");
    if (!mistake->cell)
        return mistake->heading.symbol != NONE ? _("a goto is missing") : _("an action is missing");
    return mistake->entries.count == 0 ? _("an entry too many") : _("a wrong entry");
}

Mistake TableMistakes_describe(const View *v, const TableMarks *marks,
                               const TableMistake *mistake) {
    bool is_of_state = TableMistake_is_of_state(mistake);
    Mistake text = is_of_state ? state_mistake(v, marks, mistake) : cell_mistake(v, marks, mistake);
    const char *format = _("*Row {1}, column {2}:* {3} should be {4}. {5}");
    if (is_of_state)
        format = mistake->row || marks->names[mistake->right_row] ? _("*Row {1}.* {5}") : "{5}";
    else if (!mistake->cell && strchr(Line_text(v->arena, text.expected), '?'))
        format = _("*Row {1}, column {2}* should not be empty. {5}");
    else if (!mistake->cell)
        format = _("*Row {1}, column {2}:* {4} is missing. {5}");
    else if (text.expected.count == 0)
        format = _("*Row {1}, column {2}:* {3} should not be there. {5}");
    text.sentence = SAY(v, format, text.row, text.column, text.found, text.expected, text.why);
    text.kind = kind_of(mistake);
    return text;
}

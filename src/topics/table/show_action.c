#include "topics/table/show_action.h"

#include "model/ll/ll_construction.h"
#include "model/lr/lr_construction.h"
#include "present/show.h"
#include "topics/tools.h"

Line Show_action(const View *v, Action action) {
    bool has_state =
        action.kind == ACTION_GOTO || (action.kind == ACTION_SHIFT && !v->c->table->by_state);
    return Show_verb(v, Verb_of(action.kind),
                     has_state ? Show_number(v, Construction_label(v->c, action.target))
                               : (Line){0},
                     action.target);
}

/* Writes a state's number, a nonterminal, or a context such as A₂. */
Line Show_row(const View *v, RowId row) {
    if (!v->c->top_down)
        return Show_number(v, Construction_label(v->c, row));
    Line symbol = Show_symbol(v, Construction_row_symbol(v->c, row));
    return Ll_of(v->c)->contexts
               ? CAT(v, symbol, Show_subscript(v, Ll_of(v->c)->contexts->list.at[row].number))
               : symbol;
}

static Line indexed(const View *v, const char *name, Line first, Line second) {
    Line_list(v, &first, ", ", second);
    return CAT(v, Line_of(v, ROLE_WORD, name), Show_sign(v, "["), first, Show_sign(v, "]"));
}

Line Show_cell(const View *v, Cell cell) {
    Line row = Show_row(v, cell.row);
    if (v->c->table->by_state)
        return indexed(v, "ACTION", (Line){0}, row);
    Line column = Show_lookahead(v, cell.column);
    if (!v->c->top_down)
        return indexed(v, "ACTION", row, column);
    return v->notation->ll_by_lookahead ? indexed(v, "M", column, row)
                                        : indexed(v, "M", row, column);
}

Line Show_cell_of(const View *v, EntryId entry) {
    Cell cell = Table_cell_of(v->c->table, entry);
    if (Table_action(v->c->table, entry).kind != ACTION_GOTO)
        return Show_cell(v, cell);
    return indexed(v, "GOTO", Show_row(v, cell.row), Show_symbol(v, cell.column));
}

Line Show_actions(const View *v, Indices entries) {
    enum { MOST = 6 };
    Line line = {0};
    uint32_t shown = MIN(entries.count, MOST);
    for (uint32_t i = 0; i < shown; i++) {
        Line action = Show_action(v, Table_action(v->c->table, entries.at[i]));
        if (i > 0 && i + 1 == entries.count)
            line = SAY(v, _("{1} and {2}"), line, action);
        else
            Line_list(v, &line, ", ", action);
    }
    if (shown < entries.count)
        Line_put(v, &line, ROLE_SIGN, ", …");
    return line;
}

Line Show_entry(const View *v, EntryId entry) {
    return CAT(v, Show_cell_of(v, entry), Show_sign(v, " = "),
               Show_action(v, Table_action(v->c->table, entry)));
}

Line Show_conflict(const View *v, Cell cell) {
    Indices entries = {0};
    Table_find(v->arena, v->c->table, cell, false, &entries);
    return SAY(v, _("{1} holds {2}"), Show_cell(v, cell), Show_actions(v, entries));
}

Line Show_action_in_words(const View *v, EntryId entry) {
    Action action = Table_action(v->c->table, entry);
    if (action.kind == ACTION_PREDICT)
        return Show_production(v, action.target);
    if (action.kind == ACTION_REDUCE && v->notation->actions != ACTIONS_PRODUCTIONS)
        return CAT(v, Show_action(v, action), Show_sign(v, " ("), Show_production(v, action.target),
                   Show_sign(v, ")"));
    return Show_action(v, action);
}

/* A parsing table as a grid. With lookaheads longer than one, which columns there are is a part of
 * the answer, so such a table is a list with a row for each cell. */
#include "grammar/conventions.h"
#include "model/ll/ll_construction.h"
#include "model/lr/lr_construction.h"
#include "present/show.h"
#include "topics/finding/finders.h"
#include "topics/parts/forms.h"
#include "topics/table/show_action.h"

#include <string.h>

enum { LISTED_COLUMN = 1, LISTED_ACTION };

static bool is_list(const View *v) {
    return v->c->k > 1 || Ll_of(v->c)->contexts;
}

static const char *help(const View *v) {
    if (v->c->top_down)
        return is_list(v) ? _("Give each filled cell a row, with its production or the number of "
                              "that. Two are written 2/3.")
                          : _("Write a production, or its number. Two are written 2/3.");
    return is_list(v)
               ? _("Give each filled cell a row. Write s5, r2, acc, or the state of a goto. Two "
                   "are written s5/r2.")
               : _("Write s5, r2, acc, or the state of a goto. Two actions are written s5/r2.");
}

static WrittenColumn column_of_lookahead(const View *v, LookaheadId lookahead) {
    const char *name =
        v->c->table->by_state ? "ACTION" : Line_text(v->arena, Show_lookahead(v, lookahead));
    return (WrittenColumn){name, {.symbol = NONE, .string = Terminals_of(v->c, lookahead)}};
}

/* Where each state has one action, a terminal heads a column of gotos too. */
static WrittenColumn column_of_goto(const View *v, SymbolId symbol) {
    Heading heading = Grammar_is_terminal(v->g, symbol)
                          ? (Heading){.symbol = NONE, .string = {1, {symbol}}}
                          : (Heading){.symbol = symbol};
    return (WrittenColumn){Line_text(v->arena, Show_symbol(v, symbol)), heading};
}

/* Gives a table that has the columns of the grid, and nothing else. */
static WrittenTable *empty_table(const View *v) {
    const Table *right = v->c->table;
    WrittenTable *table = NEW(v->arena, WrittenTable);
    table->by_state = right->by_state;
    if (is_list(v))
        return table;
    FOR_EACH (const LookaheadId, lookahead, right->columns)
        PUSH(v->arena, table->columns, column_of_lookahead(v, *lookahead));
    Symbols gotos =
        v->c->top_down
            ? (Symbols){0}
            : Conventions_columns(v->arena, v->g, right->by_state ? 0 : v->g->nonterminals.first);
    FOR_EACH (const SymbolId, symbol, gotos)
        PUSH(v->arena, table->columns, column_of_goto(v, *symbol));
    return table;
}

static void blank(GridWork *w) {
    const View *v = w->v;
    const WrittenTable *table = empty_table(v);
    GridWork_add_column(w, Line_prose(v, v->c->top_down ? _("Row") : _("State")));
    FOR_EACH (const WrittenColumn, column, table->columns)
        GridWork_add_column(w, Show_text(v, column->name));
    if (is_list(v)) {
        GridWork_add_column(w, Line_prose(v, _("Column")));
        GridWork_add_column(w, Line_prose(v, _("Action")));
    }
    w->grid->row_kind = v->c->top_down && !is_list(v) ? ROWS_NAMED : ROWS_FREE;
    for (RowId row = 0; w->grid->row_kind == ROWS_NAMED && row < Table_row_count(v->c->table);
         row++)
        GRID_ADD(w, Show_row(v, row));
}

static uint32_t column_index(const WrittenTable *table, Heading heading) {
    for (uint32_t i = 0; i < table->columns.count; i++)
        if (memcmp(&table->columns.at[i].heading, &heading, sizeof heading) == 0)
            return i;
    return NONE;
}

/* Where a slash is a terminal, productions go by their numbers. */
static const char *action_text(const View *v, EntryId entry) {
    Action action = Table_action(v->c->table, entry);
    if (action.kind != ACTION_PREDICT)
        return Line_text(v->arena, Show_action(v, action));
    return Line_text(v->arena, Grammar_find(v->g, "/") != NONE
                                   ? Show_production_number(v, action.target)
                                   : Show_production(v, action.target));
}

/* Gives the cell of the list for this column. The rows from `first` on are those of the same row of
 * the table. */
static Spot listed_cell(GridWork *w, uint32_t first, Line row_name, const char *column) {
    Spot at = {first, LISTED_COLUMN};
    while (at.row < w->grid->rows.count && !Text_equal(AnswerGrid_cell(w->grid, at), column))
        at.row++;
    if (at.row == w->grid->rows.count)
        GRID_ADD(w, row_name, Show_text(w->v, column));
    return (Spot){at.row, LISTED_ACTION};
}

static void solve(GridWork *w) {
    const View *v = w->v;
    const Table *right = v->c->table;
    const WrittenTable *columns = empty_table(v);
    for (uint32_t place = 0; place < Table_row_count(right); place++) {
        RowId row = v->c->top_down ? place : Automaton_listed(Lr_of(v->c)->automaton, place);
        uint32_t first = w->grid->rows.count;
        if (!is_list(v))
            GridWork_set(w, (Spot){place, 0}, Show_row(v, row));
        FOR_RANGE (id, Table_row(right, row)) {
            const Entry *entry = &right->entries.at[id];
            WrittenColumn column =
                (entry->kind == ACTION_GOTO ? column_of_goto : column_of_lookahead)(v,
                                                                                    entry->column);
            if (entry->struck)
                continue;
            Spot at = is_list(v) ? listed_cell(w, first, Show_row(v, row), column.name)
                                 : (Spot){place, 1 + column_index(columns, column.heading)};
            const char *before = AnswerGrid_cell(w->grid, at);
            AnswerGrid_set(w->arena, w->grid, at,
                           Text_format(v->arena, "%s%s%s", before,
                                       !*before ? "" : (v->c->top_down ? " / " : "/"),
                                       action_text(v, id)));
        }
    }
}

static TableSyntax syntax_of(const GridWork *w) {
    const Construction *c = w->v->c;
    return (TableSyntax){w->s, c->top_down, c->k, Ll_of(c)->contexts != NULL, .is_exact = true};
}

/* Gives the column that a row of a list names, which is added if it is new; or NONE. */
static uint32_t listed_column(GridWork *w, WrittenTable *table, uint32_t row) {
    WrittenColumn column = {.name = GridWork_cell(w, (Spot){row, LISTED_COLUMN}).at};
    if (!WrittenTable_heading(syntax_of(w), column.name, &column.heading) ||
        (w->v->c->top_down && column.heading.symbol != NONE))
        return NONE;
    if (column_index(table, column.heading) == NONE)
        PUSH(w->v->arena, table->columns, column);
    return column_index(table, column.heading);
}

static void read_cell(GridWork *w, WorkPart *part, WrittenTable *table, Cell cell, Spot at) {
    GridWork_note(w, part, cell.row, cell.column, at);
    WrittenTable_add_cell(table, syntax_of(w), cell.row, cell.column, GridWork_cell(w, at).at);
}

static void read_row(GridWork *w, WorkPart *part, WrittenTable *table, uint32_t row) {
    uint32_t known = table->rows.count;
    uint32_t index = WrittenTable_add_row(table, syntax_of(w), GridWork_cell(w, (Spot){row, 0}).at,
                                          is_list(w->v));
    uint32_t listed = is_list(w->v) ? listed_column(w, table, row) : 0;
    if (index == NONE || listed == NONE) {
        GridWork_garbled(w, part, (Spot){row, index == NONE ? 0 : LISTED_COLUMN});
        return;
    }
    if (index == known)
        GridWork_note(w, part, index, NONE, (Spot){row, 0});
    if (is_list(w->v))
        read_cell(w, part, table, (Cell){index, listed}, (Spot){row, LISTED_ACTION});
    for (uint32_t column = 0; !is_list(w->v) && column < table->columns.count; column++)
        read_cell(w, part, table, (Cell){index, column}, (Spot){row, 1 + column});
}

static void read(GridWork *w, WorkPart *part) {
    WrittenTable *table = empty_table(w->v);
    for (uint32_t row = 0; row < w->grid->rows.count; row++)
        if (w->grid->row_kind == ROWS_NAMED || !Cells_are_blank(w->grid->rows.at[row], 1))
            read_row(w, part, table, row);
    if (Ll_of(w->v->c)->contexts)
        TableFinding_match_contexts(w->v, table);
    part->table = table;
}

/* The rows of an LR table are the student's own states. */
static void prepare(GridWork *w) {
    const AnswerGrid *items =
        is_list(w->v) || w->v->c->top_down ? NULL : AnswerSheet_consulted(w, 0);
    Pool names = Pool_make(w->v->arena);
    FOR_EACH (const Strings, row, w->grid->rows)
        Pool_intern_text(&names, row->at[0]);
    for (uint32_t row = 0; items && row < items->rows.count; row++) {
        Strings cells = items->rows.at[row];
        if (*cells.at[0] && *cells.at[1] && Pool_add(&names, cells.at[0], strlen(cells.at[0])))
            GRID_ADD(w, Show_text(w->v, cells.at[0]));
    }
}

/* A new row goes on with the name above it in a list, and else is the next state. */
static uint32_t complete(GridWork *w, Spot at) {
    if (w->grid->row_kind != ROWS_FREE || !*AnswerGrid_cell(w->grid, at) ||
        *AnswerGrid_cell(w->grid, (Spot){at.row, 0}))
        return at.row;
    uint32_t above = 0;
    if (is_list(w->v))
        ItemForm_name_row(w, at.row);
    else if (at.row == 0 || Text_to_number(GridWork_row_name(w, at.row), &above))
        GridWork_set(w, (Spot){at.row, 0},
                     Show_number(w->v, at.row == 0 ? w->v->notation->first_state : above + 1));
    return at.row;
}

static GridChoices choices(GridWork *w, Spot at) {
    const View *v = w->v;
    Writing name = Writing_at(w->s, GridWork_row_name(w, at.row));
    SymbolId lhs = v->c->top_down ? Writing_symbol(&name) : NONE;
    GridChoices all = {0};
    for (ProductionId p = 1;
         p < v->g->productions.count && at.column >= (is_list(v) ? LISTED_ACTION : 1); p++) {
        Line action =
            v->c->top_down ? Show_production(v, p) : Show_verb(v, VERB_REDUCE, (Line){0}, p);
        if (!v->c->top_down || Grammar_lhs(v->g, p) == lhs)
            PUSH(v->arena, all,
                 {v->c->top_down ? action : SAY(v, "{1}: {2}", action, Show_production(v, p)),
                  Line_text(v->arena, action)});
    }
    return all;
}

static const char *same_row(GridWork *w, Spot at) {
    return GridWork_row_name(w, at.row);
}

const PartForm TABLE_FORM = {help,
                             blank,
                             solve,
                             read,
                             .prepare = prepare,
                             .complete = complete,
                             .choices = choices,
                             .consults = "follow select contexts items",
                             .consulted_row = same_row};

/* The screen during a parse: the trace, the table that it follows, and the tree. */

#include "topics/derive/derivation_sheet.h"
#include "topics/grammar/grammar_sheet.h"
#include "topics/table/table_sheet.h"
#include "topics/trace/pictures.h"

static void add_row(const View *v, Indices *rows, RowId row) {
    if (row != NONE && Indices_find(rows, row) == NONE)
        PUSH(v->arena, *rows, row);
}

/* The rows that this move read, and the one that the next will read. */
static Indices rows_in_use(const View *v, const Move *move) {
    const StackEntry *top = &v->parse->stack.at[move->stack];
    Indices rows = {0};
    add_row(v, &rows, move->row);
    if (move->goto_entry != NONE)
        add_row(v, &rows, Table_cell_of(v->c->table, move->goto_entry).row);
    add_row(v, &rows,
            top->row != NONE || v->c->top_down ? top->row : v->parse->stack.at[top->below].row);
    Indices_sort(&rows);
    return rows;
}

static void focus_on_move(const View *v, Sheet *table) {
    const Move *move = &v->parse->moves.at[v->at.move];
    if (move->row != NONE)
        TableSheet_focus(table, Parse_cell(v->parse, v->at.move), false);
    else if (move->goto_entry != NONE)
        TableSheet_focus(table, Table_cell_of(v->c->table, move->goto_entry), true);
}

static Sheet *consulted_table(const View *v) {
    enum { ROWS_IN_USE = 3 };
    Sheet *table = TableSheet_make(v, (Indices){0});
    if (!TableSheet_is_turned(v)) {
        table->excerpt = TableSheet_excerpt(table, rows_in_use(v, &v->parse->moves.at[v->at.move]));
        table->excerpt->full_height = ROWS_IN_USE;
        table->excerpt->title = Line_prose(v, _("Rows in use"));
        focus_on_move(v, table->excerpt);
    }
    focus_on_move(v, table);
    return table;
}

/* The rows of the states on the stack, scrolled to the column that the question needs. */
static Sheet *table_to_consult(const View *v) {
    enum { MOST_ROWS = 6 };
    const Parse *parse = v->parse;
    const Move *move = &parse->moves.at[v->asked->subject];
    Indices rows = {0};
    for (StackId id = move[-1].stack; id != NONE && !v->c->top_down && rows.count < MOST_ROWS;
         id = parse->stack.at[id].below)
        add_row(v, &rows, parse->stack.at[id].row);
    /* A question about a move whose answer is a state asks for the goto after it. */
    bool is_goto = v->asked->skill->shape == SHAPE_STATES;
    Cell cell = is_goto ? Table_cell_of(v->c->table, move[parse->request.separate_goto].goto_entry)
                        : Parse_cell(parse, v->asked->subject);
    if (is_goto)
        add_row(v, &rows, cell.row);
    Indices_sort(&rows);
    Sheet *table = TableSheet_make(v, rows);
    table->full_height = MAX(table->full_height, MOST_ROWS);
    if (move->row != NONE)
        TableSheet_focus(table, (Cell){move->row, cell.column}, is_goto);
    return table;
}

Scene TraceScene_make(const View *v) {
    if (v->asked)
        return (Scene){.columns = {{TraceSheet_make(v, false), table_to_consult(v)},
                                   {GrammarSheet_make(v), NULL}},
                       .favours_lower = true};
    Scene scene = {
        .columns = {{TraceSheet_make(v, false), consulted_table(v)}, {GrowingTree_sheet(v), NULL}},
        .favours_lower = TableSheet_is_turned(v)};
    SheetPair both =
        v->parse->moves.at[v->at.move].kind == &MOVE_DERIVATION
            ? DerivationSheet_both(v, &v->parse->tree, v->c->top_down ? LEFTMOST : RIGHTMOST)
            : (SheetPair){0};
    if (both.upper) {

        const Sheet *trace = scene.columns[0].upper;
        both.upper->wanted_width =
            MAX(Sheet_width(both.upper, both.upper->widths), Sheet_width(trace, trace->widths));
        scene.columns[0] = both;
    }
    Scene roomier = scene;
    roomier.columns[0].upper = both.upper ? both.upper : TraceSheet_make(v, true);
    roomier.columns[2].upper = GrammarSheet_make(v);
    scene.legend = roomier.columns[2].upper;
    return Scene_or_roomier(v, scene, roomier);
}

/* Moving about the sheet, and undoing. */
#include "tui/solving/desk.h"

GridWork Desk_work(const App *app) {
    View v = App_view(app);
    return AnswerSheet_work(&app->desk->sheet, Desk_grid(app->desk), &v);
}

void Desk_say(App *app, Line note) {
    Desk *desk = app->desk;
    Line kept = {Arena_copy(desk->arena, note.at, note.count * sizeof(Span)), note.count, 0};
    FOR_EACH (Span, span, kept)
        span->text = Text_format(desk->arena, "%s", span->text);
    PUSH(desk->arena, desk->notes, kept);
}

void Desk_go(Desk *desk, Spot at) {
    const AnswerGrid *grid = Desk_grid(desk);
    at.row = MIN(at.row, Desk_row_count(desk) - 1);
    at.column = MAX(MIN(at.column, grid->head.count - 1), grid->row_kind != ROWS_FREE);
    CellEditor_enter(&desk->editor, at, AnswerGrid_cell(grid, at));
    desk->degree = 0;
}

static void show_grid(App *app, uint32_t index) {
    app->desk->index = index;
    GridWork w = Desk_work(app);
    App_go(app, (Position){w.grid->task, 0});
    App_forget_panes(app);
    if (w.grid->kind->form->prepare)
        w.grid->kind->form->prepare(&w);
}

/* The cursor goes to the first row that has no answer yet. */
void Desk_turn(App *app, uint32_t index) {
    Desk *desk = app->desk;
    show_grid(app, index);
    const AnswerGrid *grid = Desk_grid(desk);
    uint32_t row = 0;
    while (row < grid->rows.count && !Cells_are_blank(grid->rows.at[row], grid->given))
        row++;
    desk->home_column = grid->given;
    Desk_go(desk, (Spot){row < Desk_row_count(desk) ? row : 0, grid->given});
}

static Snapshot snapshot_of(const Desk *desk, uint32_t index) {
    Snapshot now = {index, desk->sheet.grids.at[index], desk->editor.at};
    now.grid.rows.at =
        Arena_copy(desk->arena, now.grid.rows.at, now.grid.rows.count * sizeof(Strings));
    now.grid.rows.capacity = now.grid.rows.count;
    return now;
}

void Desk_remember(Desk *desk) {
    PUSH(desk->arena, desk->undo, snapshot_of(desk, desk->index));
    desk->redo.count = 0;
}

static void forget_checks(Desk *desk, const AnswerGrid *before) {
    const AnswerGrid *grid = Desk_grid(desk);
    CheckedCells *checked = &desk->checked[desk->index];
    uint32_t kept = 0;
    FOR_EACH (const CheckedCell, cell, *checked) {
        bool is_in_place =
            before->rows.count == grid->rows.count || cell->at.row < desk->editor.at.row;
        if (is_in_place &&
            Text_equal(AnswerGrid_cell(before, cell->at), AnswerGrid_cell(grid, cell->at)))
            checked->at[kept++] = *cell;
    }
    checked->count = kept;
    desk->degree = 0;
    desk->is_changed = true;
}

void Desk_note_change(Desk *desk) {
    forget_checks(desk, &LAST(desk->undo).grid);
}

/* The help that was taken is not undone. */
static void restore(App *app, Snapshots *from, Snapshots *to) {
    Desk *desk = app->desk;
    if (from->count == 0) {
        App_notice(app, "%s",
                   from == &desk->undo ? _("There is nothing to undo.")
                                       : _("There is nothing to redo."));
        return;
    }
    Snapshot then = POP(*from);
    PUSH(desk->arena, *to, snapshot_of(desk, then.index));
    LAST(*to).at = then.at;
    desk->sheet.grids.at[then.index].rows = then.grid.rows;
    show_grid(app, then.index);
    Desk_go(desk, then.at);
    forget_checks(desk, &LAST(*to).grid);
}

void Desk_undo(App *app) {
    restore(app, &app->desk->undo, &app->desk->redo);
}

void Desk_redo(App *app) {
    restore(app, &app->desk->redo, &app->desk->undo);
}

#include "tui/core/pane.h"

#include "present/show.h"

enum { FRAME = 2, WIDTH_OF_PROSE = 36 };

static uint32_t margin_of(const Sheet *sheet) {
    return sheet->kind == SHEET_MENU
               ? 2
               : (sheet->kind == SHEET_PROSE || sheet->kind == SHEET_GRID || sheet->has_margin ? 1
                                                                                               : 0);
}

uint32_t Pane_wanted_width(const Sheet *sheet) {
    uint32_t width =
        sheet->wanted_width > 0 ? sheet->wanted_width : Sheet_width(sheet, sheet->widths);
    if (sheet->kind == SHEET_PROSE)
        width = WIDTH_OF_PROSE;
    return MAX(width + margin_of(sheet), 12) + FRAME + 1;
}

uint32_t Pane_wanted_height(const Sheet *sheet) {
    return MAX(sheet->row_count, sheet->full_height) + (sheet->head != NULL) + sheet->footer.count +
           FRAME;
}

void Pane_fit(Pane *pane) {
    Box box = pane->box;
    if (pane->sheet->kind == SHEET_PROSE) {
        pane->sheet = Sheet_wrapped(pane->sheet, box.width - FRAME - 2);
        pane->sheet->has_margin = true;
    }
    Sheet *sheet = pane->sheet =
        Fitting_sheet(pane->sheet, box.width - FRAME - margin_of(pane->sheet));
    uint32_t head = sheet->head != NULL;
    uint32_t margin = margin_of(sheet);
    while (sheet->footer.count > 0 && box.height < FRAME + head + sheet->footer.count + 2)
        sheet->footer.count--;
    pane->rows = (Box){box.top + 1 + head, box.left + 1 + margin,
                       box.height - FRAME - head - sheet->footer.count, box.width - FRAME - margin};
    pane->is_too_wide = Sheet_width(sheet, sheet->widths) > pane->rows.width;
    pane->overflows = sheet->row_count > pane->rows.height || pane->is_too_wide;
}

static bool has_focus_box(const Sheet *sheet) {
    return sheet->figure && sheet->figure->focus.opposite.x > 0;
}

/* Half a page at a time, so that the rows stand still for many steps. */
static uint32_t top_for_focus(const Sheet *sheet, uint32_t height) {
    uint32_t half = MAX(height / 2, 1);
    if (sheet->focus_row == NONE || sheet->focus_row < height)
        return 0;
    uint32_t top = sheet->follows_end ? sheet->focus_row + 1 - height
                                      : ((sheet->focus_row - height) / half + 1) * half;
    return has_focus_box(sheet) ? MIN(top, sheet->figure->focus.corner.y) : top;
}

/* What is in view of the columns that scroll. */
typedef struct {
    const uint32_t *widths;
    uint32_t *starts; /* by column, with the gap before it, from the first one that scrolls */
    uint32_t fixed_width;
    uint32_t room;
    Range columns;
    uint32_t skip; /* within the first of them */
} Window;

static uint32_t left_for_focus(const Sheet *sheet, const Window *w) {
    uint32_t focus = MIN(MAX(sheet->focus_column, sheet->fixed), sheet->column_count - 1);
    uint32_t page = sheet->fixed;
    for (uint32_t column = sheet->fixed; column <= focus; column++)
        if (w->starts[column + 1] - w->starts[page] > w->room)
            page = column;
    uint32_t half = MAX(w->room / 2, 1);
    if (has_focus_box(sheet)) {
        FigureBox box = sheet->figure->focus;
        uint32_t third = MAX(w->room / 3, 1);
        return box.opposite.x + 1 < w->room
                   ? 0
                   : MIN(((box.opposite.x + 1 - w->room) / third + 1) * third, box.corner.x);
    }
    return w->starts[page] +
           (sheet->focus_offset + 4 < w->room ? 0 : (sheet->focus_offset / half - 1) * half);
}

/* A table shows whole cells only, since part of "s12" would be a wrong action. */
static void choose_columns(const Sheet *sheet, Window *w, Scroll *scroll) {
    uint32_t total = w->starts[sheet->column_count];
    uint32_t furthest = total - MIN(total, w->room);
    uint32_t wanted = scroll->pinned ? scroll->left : left_for_focus(sheet, w);
    scroll->left = MIN(wanted, furthest);
    uint32_t first = sheet->fixed;
    while (first + 1 < sheet->column_count && w->starts[first + 1] <= scroll->left)
        first++;
    bool is_whole = (sheet->kind == SHEET_GRID || sheet->divider != NONE) &&
                    w->starts[first + 1] - w->starts[first] <= w->room;
    if (is_whole && w->starts[first] < scroll->left && first + 1 < sheet->column_count)
        first++;
    w->skip = is_whole ? 0 : scroll->left - MIN(scroll->left, w->starts[first]);
    w->columns = (Range){first, MIN(first + 1, sheet->column_count)};
    while (w->columns.end < sheet->column_count &&
           w->starts[w->columns.end + (sheet->kind == SHEET_GRID ? 1 : 0)] <=
               w->starts[first] + w->skip + w->room)
        w->columns.end++;
}

static Window window_for(Arena *arena, const Pane *pane, const uint32_t *widths, Scroll *scroll) {
    const Sheet *sheet = pane->sheet;
    Window w = {.widths = widths, .starts = NEW_ARRAY(arena, uint32_t, sheet->column_count + 2)};
    for (uint32_t column = 0; column < sheet->column_count; column++) {
        uint32_t width = Sheet_gap_before(sheet, column) + widths[column];
        if (column < sheet->fixed)
            w.fixed_width = MIN(w.fixed_width + width, pane->rows.width / 2);
        else
            w.starts[column + 1] = w.starts[column] + width;
    }
    w.room = pane->rows.width - w.fixed_width;
    choose_columns(sheet, &w, scroll);
    return w;
}

static void paint_row(Canvas *canvas, const Pane *pane, const Window *w, uint32_t y,
                      const Line *cells) {
    const Sheet *sheet = pane->sheet;
    Canvas_line(canvas, (Box){y, pane->rows.left, 1, w->fixed_width},
                Sheet_line(sheet, canvas->v, cells, w->widths, (Range){0, sheet->fixed}), 0);
    Canvas_line(canvas, (Box){y, pane->rows.left + w->fixed_width, 1, w->room},
                Sheet_line(sheet, canvas->v, cells, w->widths, w->columns), w->skip);
}

static void paint_label(Canvas *canvas, Box box, uint32_t y, uint32_t x, Line label) {
    uint32_t end = box.left + box.width - 1;
    if (label.count == 0 || x + 4 > end)
        return;
    label = Line_head(canvas->v, label, end - x - 2);
    Canvas_sign(canvas, y, x, " ", Line_width(label) + 2);
    Canvas_line(canvas, (Box){y, x + 1, 1, end - x - 2}, label, 0);
}

static void paint_frame(Canvas *canvas, Box box) {
    static const char *const CORNERS[2][2] = {{"┌", "┐"}, {"└", "┘"}};
    for (uint32_t row = 0; row < box.height; row++) {
        bool is_edge = row == 0 || row + 1 == box.height;
        if (is_edge)
            Canvas_sign(canvas, box.top + row, box.left + 1, "─", box.width - FRAME);
        for (uint32_t side = 0; side < 2; side++)
            Canvas_sign(canvas, box.top + row, box.left + side * (box.width - 1),
                        is_edge ? CORNERS[row > 0][side] : "│", 1);
    }
}

static void paint_title(Canvas *canvas, const Pane *pane, const Window *w, bool has_focus) {
    const View *v = canvas->v;
    const Sheet *sheet = pane->sheet;
    Line title = Line_as(CAT(v, sheet->title), has_focus ? ROLE_KEY : ROLE_STRONG);
    bool divides =
        sheet->divider >= w->columns.first && sheet->divider < w->columns.end && w->skip == 0;
    uint32_t x = divides ? pane->rows.left + w->fixed_width + w->starts[sheet->divider] -
                               w->starts[w->columns.first] + sheet->gap
                         : NONE;
    if (sheet->parts[0].count > 0) {
        Line part = Line_as(CAT(v, sheet->parts[w->columns.first > sheet->divider]), ROLE_STRONG);
        Line both = CAT(v, title, Show_text(v, ": "), part);
        if (pane->box.left + Line_width(both) + 3 <= x)
            title = both;
        else
            title = sheet->short_title.count > 0 ? Line_as(CAT(v, sheet->short_title), ROLE_STRONG)
                                                 : part;
        if (divides && pane->box.left + Line_width(title) + 3 <= x) {
            Canvas_sign(canvas, pane->box.top, x, "┬", 1);
            paint_label(canvas, pane->box, pane->box.top, x + 1,
                        Line_as(CAT(v, sheet->parts[1]), ROLE_STRONG));
        }
    }
    paint_label(canvas, pane->box, pane->box.top, pane->box.left + 1, title);
}

/* Arrows on the frame say where there is more. */
static void paint_arrows(Canvas *canvas, const Pane *pane, const Window *w, const Scroll *scroll) {
    Box box = pane->box;
    uint32_t bottom = box.top + box.height - 1;
    uint32_t right = box.left + box.width - 1;
    uint32_t shown = w->starts[w->columns.first] + w->skip;
    if (scroll->top > 0)
        Canvas_sign(canvas, pane->rows.top, right, "▲", 1);
    if (scroll->top + pane->rows.height < pane->sheet->row_count)
        Canvas_sign(canvas, pane->rows.top + pane->rows.height - 1, right, "▼", 1);
    if (shown > 0)
        Canvas_sign(canvas, bottom, box.left + 1, "«", 2);
    if (canvas->has_cut || w->columns.end < pane->sheet->column_count)
        Canvas_sign(canvas, bottom, right - 2, "»", 2);
}

static const Line **make_rows(Arena *arena, const Sheet *sheet, Range rows, uint32_t *widths) {
    const Line **cells = NEW_ARRAY(arena, const Line *, rows.end - rows.first);
    FOR_RANGE (row, rows) {
        cells[row - rows.first] = Sheet_row(sheet, arena, row);
        Sheet_widen(sheet, cells[row - rows.first], widths);
    }
    return cells;
}

static void paint_pointer(Canvas *canvas, const Pane *pane, uint32_t y) {
    if (pane->sheet->points)
        Canvas_line(canvas, (Box){y, pane->box.left + 1, 1, 1},
                    Show_light(canvas->v, LIGHT_PREMISE), 0);
    if (pane->sheet->kind != SHEET_MENU)
        return;
    Canvas_line(canvas, (Box){y, pane->box.left + 1, 1, 1}, Show_light(canvas->v, LIGHT_NEW), 0);
    Range inside = {pane->box.left + 1, pane->box.left + pane->box.width - 1};
    ScreenGrid_restyle(&canvas->grid, y, inside, Theme_look(ROLE_PROSE, LIGHT_NEW));
}

void Pane_paint(Canvas *canvas, const Pane *pane, Scroll *scroll, bool has_focus) {
    enum { MANY_COLUMNS = 60 };
    Arena *arena = canvas->v->arena;
    Sheet *sheet = pane->sheet;
    uint32_t height = pane->rows.height;
    uint32_t top = scroll->pinned ? scroll->top : top_for_focus(sheet, height);
    scroll->top = MIN(top, sheet->row_count - MIN(sheet->row_count, height));
    Range rows = {scroll->top, MIN(sheet->row_count, scroll->top + height)};
    uint32_t *widths = Arena_copy(arena, sheet->widths, sheet->column_count * sizeof(uint32_t));
    /* Cells can only push others out of view, so those near the present window are enough. */
    if (sheet->column_count > MANY_COLUMNS) {
        Range near =
            window_for(arena, pane, widths, &(Scroll){scroll->pinned, 0, scroll->left}).columns;
        sheet->window =
            (Range){near.first - MIN(near.first, MANY_COLUMNS), near.end + MANY_COLUMNS};
    }
    const Line **cells = make_rows(arena, sheet, rows, widths);
    Window w = window_for(arena, pane, widths, scroll);
    paint_frame(canvas, pane->box);
    paint_title(canvas, pane, &w, has_focus);
    canvas->has_cut = false;
    if (sheet->head)
        paint_row(canvas, pane, &w, pane->rows.top - 1, sheet->head);
    FOR_RANGE (row, rows)
        paint_row(canvas, pane, &w, pane->rows.top + row - rows.first, cells[row - rows.first]);
    paint_arrows(canvas, pane, &w, scroll);
    if (sheet->focus_row >= rows.first && sheet->focus_row < rows.end)
        paint_pointer(canvas, pane, pane->rows.top + sheet->focus_row - rows.first);
    for (uint32_t i = 0; i < sheet->footer.count; i++)
        Canvas_line(
            canvas,
            (Box){pane->rows.top + height + i, pane->box.left + 1, 1, pane->box.width - FRAME},
            Line_cut(canvas->v, sheet->footer.at[i], pane->box.width - FRAME - 1), 0);
}

static uint32_t moved(uint32_t value, int by) {
    return by < 0 ? value - MIN(value, (uint32_t)-by) : value + (uint32_t)by;
}

void Scroll_by(Scroll *scroll, int rows, int columns) {
    *scroll = (Scroll){true, moved(scroll->top, rows), moved(scroll->left, columns)};
}

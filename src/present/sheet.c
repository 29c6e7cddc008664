#include "present/sheet.h"

Sheet *Sheet_new_sized(const View *v, Line title, uint32_t column_count, size_t size) {
    Sheet *sheet = Arena_alloc(v->arena, size);
    *sheet = (Sheet){.v = *v,
                     .title = title,
                     .column_count = column_count,
                     .divider = NONE,
                     .gap = 2,
                     .widths = NEW_ARRAY(v->arena, uint32_t, column_count),
                     .focus_row = NONE,
                     .window = {0, NONE}};
    return sheet;
}

/* Gives the width of a line once it is cut as far as is sensible. */
static uint32_t uncut_width(Line line) {
    enum { SHORTEST_RUN = 6 };
    uint32_t width = 0;
    FOR_EACH (const Span, span, line)
        if (span->cut == CUT_NOWHERE)
            width += Text_width(span->text);
        else if (span == line.at || span->cut != span[-1].cut)
            width += SHORTEST_RUN;
    return MIN(width, Line_width(line));
}

void Sheet_allow_cuts(Sheet *sheet) {
    sheet->uncut_widths =
        Arena_copy(sheet->v.arena, sheet->widths, sheet->column_count * sizeof(uint32_t));
}

void Sheet_widen(const Sheet *sheet, const Line *cells, uint32_t *widths) {
    for (uint32_t column = 0; column < sheet->column_count; column++) {
        uint32_t width = Line_width(cells[column]);
        widths[column] = MAX(widths[column], width);
        if (sheet->uncut_widths)
            sheet->uncut_widths[column] =
                MAX(sheet->uncut_widths[column], uncut_width(cells[column]));
    }
}

void Sheet_set_head(Sheet *sheet, const Line *cells, uint32_t count) {
    sheet->head = NEW_ARRAY(sheet->v.arena, Line, sheet->column_count);
    for (uint32_t column = 0; column < MIN(count, sheet->column_count); column++)
        sheet->head[column] = cells[column];
    Sheet_widen(sheet, sheet->head, sheet->widths);
}

void Sheet_add(Sheet *sheet, const Line *cells, uint32_t count) {
    for (uint32_t column = 0; column < sheet->column_count; column++)
        PUSH(sheet->v.arena, sheet->cells, column < count ? cells[column] : (Line){0});
    Sheet_widen(sheet, Sheet_row(sheet, sheet->v.arena, sheet->row_count++), sheet->widths);
}

const Line *Sheet_row(const Sheet *sheet, Arena *arena, uint32_t row) {
    if (!sheet->make)
        return sheet->cells.at + (size_t)row * sheet->column_count;
    View v = View_in(sheet->v, arena);
    Line *cells = NEW_ARRAY(arena, Line, sheet->column_count);
    sheet->make(sheet, &v, row, cells);
    for (uint32_t column = 0; sheet->cut_to > 0 && column < sheet->column_count; column++)
        cells[column] = Line_cut(&v, cells[column], sheet->widths[column]);
    return cells;
}

static void measure_every(Sheet *sheet, uint32_t stride) {
    for (uint32_t row = 0; sheet->make && row < sheet->row_count; row += stride) {
        Arena *scratch = Arena_new(sheet->v.arena);
        Sheet_widen(sheet, Sheet_row(sheet, scratch, row), sheet->widths);
        Arena_free(scratch);
    }
}

void Sheet_measure(Sheet *sheet) {
    measure_every(sheet, 1);
}

void Sheet_steady(Sheet *sheet, StepId step) {
    enum { FEW_ROWS = 400, FEW_CELLS = 6000, SAMPLE = 24 };
    View now = sheet->v;
    sheet->full_height = sheet->row_count;
    if (!now.is_screen || sheet->column_count > FEW_CELLS / SAMPLE)
        return;
    bool is_small =
        sheet->row_count <= FEW_ROWS && sheet->row_count * sheet->column_count <= FEW_CELLS;
    sheet->v.at.step = step;
    sheet->v.premises = (Facts){0};
    sheet->v.at.is_finished = true;
    measure_every(sheet, is_small ? 1 : 1 + sheet->row_count / SAMPLE);
    sheet->v = now;
}

uint32_t Sheet_gap_before(const Sheet *sheet, uint32_t column) {
    if (column == 0)
        return 0;
    return column == sheet->divider ? sheet->gap + 1 : sheet->gap;
}

uint32_t Sheet_width(const Sheet *sheet, const uint32_t *widths) {
    uint32_t width = 0;
    for (uint32_t column = 0; column < sheet->column_count; column++)
        width += Sheet_gap_before(sheet, column) + widths[column];
    return width;
}

static void add_spaces(const View *v, Line *line, uint32_t count) {
    static const char SPACES[] = "                                ";
    for (uint32_t some = 0; count > 0; count -= some) {
        some = MIN(count, COUNT_OF(SPACES) - 1);
        PUSH(v->arena, *line, {.text = SPACES + COUNT_OF(SPACES) - 1 - some});
    }
}

Line Sheet_line(const Sheet *sheet, const View *v, const Line *cells, const uint32_t *widths,
                Range columns) {
    Line line = {0};
    uint32_t owed = 0;
    FOR_RANGE (column, columns) {
        uint32_t spare = widths[column] - MIN(widths[column], Line_width(cells[column]));
        bool flush_right = column < 32 && (sheet->flush_right >> column & 1);
        owed += column == 0 ? 0 : sheet->gap;
        if (column == sheet->divider && v->is_screen) {
            add_spaces(v, &line, owed);
            Line_put(v, &line, ROLE_QUIET, "│");
            owed = 0;
        } else if (column == sheet->divider) {
            owed++;
        }
        if (cells[column].count > 0) {
            add_spaces(v, &line, owed + (flush_right ? spare : 0));
            Line_add(v, &line, cells[column]);
            owed = flush_right ? 0 : spare;
        } else {
            owed += spare;
        }
    }
    return line;
}

Sheet *Sheet_wrapped(const Sheet *sheet, uint32_t width) {
    Sheet *wrapped = Sheet_new(&sheet->v, sheet->title, 1);
    for (uint32_t row = 0; row < sheet->row_count; row++) {
        if (row == sheet->focus_row)
            wrapped->focus_row = wrapped->row_count;
        Lines lines = Line_wrap(&sheet->v, sheet->cells.at[row], width);
        FOR_EACH (const Line, line, lines)
            SHEET_ADD(wrapped, *line);
    }
    wrapped->widths[0] = MIN(wrapped->widths[0], width);
    return wrapped;
}

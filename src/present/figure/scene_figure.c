#include "present/figure/scene_figure.h"

#include "present/scene.h"

enum { MOST_ROWS = 18, MOST_WIDTH = 104, FRAME = 2 };

typedef struct {
    const View *v;
    Figure figure;
} Composer;

static uint32_t inner_width(const Sheet *sheet) {
    enum { WIDTH_OF_PROSE = 44 };
    uint32_t title = Line_width(sheet->title);
    if (sheet->figure)
        return MAX(MAX(sheet->figure->width, sheet->wanted_width * 3 / 2 + 1), title);
    uint32_t width = MAX(Sheet_width(sheet, sheet->widths), sheet->wanted_width);
    return sheet->kind == SHEET_PROSE ? WIDTH_OF_PROSE : MIN(MAX(width, title), MOST_WIDTH);
}

static void add_drawing(Composer *c, const Figure *figure, Point at) {
    FOR_EACH (const FigureText, text, figure->texts)
        PUSH(c->v->arena, c->figure.texts,
             {{at.x + text->at.x, at.y + text->at.y}, text->line, text->room, text->is_centred});
    FOR_EACH (const Stroke, s, figure->strokes)
        PUSH(c->v->arena, c->figure.strokes,
             {{at.x + s->from.x, at.y + s->from.y},
              {at.x + s->to.x, at.y + s->to.y},
              s->kind,
              s->light});
}

/* A slide shows a light by its colour alone. */
static void add_cell(Composer *c, Point at, Line cell, uint32_t room) {
    uint32_t skip = cell.count > 0 && cell.at[0].role == ROLE_QUIET &&
                    (Text_equal(cell.at[0].text, " ") || cell.at[0].light != LIGHT_NONE);
    Line rest = skip ? (Line){cell.at + 1, cell.count - 1, 0} : cell;
    Figure_put(c->v->arena, &c->figure, (Point){at.x + skip, at.y}, rest, MAX(room, 2));
}

static void add_row(Composer *c, const Sheet *sheet, const Line *cells, Point at) {
    uint32_t end = at.x + inner_width(sheet);
    for (uint32_t column = 0; column < sheet->column_count; column++) {
        at.x += Sheet_gap_before(sheet, column);
        if (column == sheet->divider && at.x < end)
            PUSH(c->v->arena, c->figure.strokes,
                 {{at.x - 1, at.y - 1}, {at.x - 1, at.y}, STROKE_PLAIN, LIGHT_NONE});
        if (at.x < end)
            add_cell(c, at, Line_head(c->v, cells[column], end - at.x),
                     MIN(MAX(sheet->widths[column], Line_width(cells[column])), end - at.x));
        at.x += sheet->widths[column];
    }
}

/* Gives the rows that the sheet takes up, with its frame. */
static uint32_t add_sheet(Composer *c, const Sheet *sheet, Point at, uint32_t width,
                          uint32_t most_rows) {
    if (sheet->kind == SHEET_PROSE)
        sheet = Sheet_wrapped(sheet, inner_width(sheet));
    uint32_t rows = sheet->figure ? MAX(sheet->figure->height, most_rows)
                                  : MIN(MAX(sheet->row_count, sheet->full_height), most_rows);
    uint32_t first =
        sheet->focus_row == NONE || sheet->focus_row < rows ? 0 : sheet->focus_row + 1 - rows;
    Point next = {at.x + 1, at.y + 1};
    if (sheet->figure)
        add_drawing(c, sheet->figure, next);
    if (sheet->head)
        add_row(c, sheet, sheet->head, (Point){next.x, next.y++});
    for (uint32_t row = first; !sheet->figure && row < MIN(first + rows, sheet->row_count); row++)
        add_row(c, sheet, Sheet_row(sheet, c->v->arena, row),
                (Point){next.x, next.y + row - first});
    next.y += rows;
    FOR_EACH (const Line, line, sheet->footer)
        add_cell(c, (Point){next.x, next.y++},
                 Line_cut(c->v, *line, sheet->cut_to > 0 ? sheet->cut_to - 1 : NONE), width);
    PUSH(c->v->arena, c->figure.boxes,
         {at, {at.x + width + FRAME, next.y}, NONE, LIGHT_NONE, false});
    Figure_put(c->v->arena, &c->figure, (Point){at.x + 2, at.y}, sheet->title, width);
    return next.y + 1 - at.y;
}

static void add_stack(Composer *c, SheetPair stack, uint32_t width) {
    Point at = {c->figure.width, 0};
    bool has_lower = stack.lower && (stack.lower->row_count > 0 || stack.lower->title.count > 0);
    at.y += add_sheet(c, stack.upper, at, width, has_lower ? MOST_ROWS * 2 / 3 : MOST_ROWS);
    if (has_lower)
        at.y += add_sheet(c, stack.lower, at, width, MOST_ROWS / 2);
    c->figure.width += width + FRAME + 1;
    c->figure.height = MAX(c->figure.height, at.y);
}

Figure SceneFigure_make(const View *v, const Scene *scene) {
    Composer c = {v, {0}};
    for (uint32_t i = 0; i < SCENE_COLUMNS && scene->columns[i].upper; i++) {
        SheetPair stack = scene->columns[i];
        uint32_t lower = stack.lower ? inner_width(stack.lower) : 0;
        uint32_t width = MAX(inner_width(stack.upper), lower);
        if (i <= scene->main + 1 || c.figure.width + width <= MOST_WIDTH)
            add_stack(&c, stack, width);
    }

    return c.figure;
}

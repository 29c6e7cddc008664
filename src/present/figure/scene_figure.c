#include "present/figure/scene_figure.h"

enum { FRAME = 2, WIDTH_OF_PROSE = 44, NARROWEST_FIGURE = 16, FEWEST_ROWS = 3 };

typedef struct {
    const View *v;
    Figure figure;
    Size room;
} Composer;

static uint32_t inner_width(const Sheet *sheet) {
    uint32_t title = Line_width(sheet->title);
    if (sheet->figure)
        return MAX(MAX(sheet->figure->width, sheet->wanted_width * 3 / 2 + 1), title);
    return sheet->kind == SHEET_PROSE ? WIDTH_OF_PROSE
                                      : MAX(Sheet_width(sheet, sheet->widths), title);
}

/* Gives the first of so many places that are shown, with the focus among them. */
static uint32_t first_shown(uint32_t focus, uint32_t shown, uint32_t all) {
    return focus == NONE || all <= shown ? 0 : MIN(focus - MIN(focus, shown * 2 / 3), all - shown);
}

static Point focus_of(const Figure *figure) {
    FOR_EACH (const FigureText, text, figure->texts)
        FOR_EACH (const Span, span, text->line)
            if (span->light == LIGHT_NEW)
                return text->at;
    return figure->focus.opposite;
}

typedef struct {
    Point first; /* of the drawing, that is shown */
    Size size;
    Point at; /* where that goes */
} Crop;

static bool shows(Crop crop, Point p) {
    return p.x >= crop.first.x && p.x < crop.first.x + crop.size.width && p.y >= crop.first.y &&
           p.y < crop.first.y + crop.size.height;
}

static Point moved(Crop crop, Point p) {
    return (Point){crop.at.x + p.x - crop.first.x, crop.at.y + p.y - crop.first.y};
}

/* Only what lies wholly within the room is drawn. */
static void add_drawing(Composer *c, const Figure *figure, Point at, Size size) {
    Point focus = focus_of(figure);
    Crop crop = {{first_shown(focus.x, size.width, figure->width),
                  first_shown(focus.y, size.height, figure->height)},
                 size,
                 at};
    FOR_EACH (const FigureText, text, figure->texts) {
        uint32_t width = Line_width(text->line);
        uint32_t left = text->at.x - (text->is_centred ? MIN(text->at.x, width / 2) : 0);
        if (shows(crop, (Point){left, text->at.y}) &&
            shows(crop, (Point){left + width - 1, text->at.y}))
            PUSH(c->v->arena, c->figure.texts,
                 {moved(crop, text->at), text->line, text->room, text->is_centred});
    }
    FOR_EACH (const Stroke, stroke, figure->strokes) {
        Stroke shown = *stroke;
        shown.from = moved(crop, stroke->from);
        shown.to = moved(crop, stroke->to);
        if (shows(crop, stroke->from) && shows(crop, stroke->to))
            PUSH(c->v->arena, c->figure.strokes, shown);
    }
    FOR_EACH (const FigureBox, box, figure->boxes) {
        FigureBox shown = *box;
        shown.corner = moved(crop, box->corner);
        shown.opposite = moved(crop, box->opposite);
        shown.lower_part =
            box->lower_part == NONE ? NONE : moved(crop, (Point){0, box->lower_part}).y;
        if (shows(crop, box->corner) && shows(crop, box->opposite))
            PUSH(c->v->arena, c->figure.boxes, shown);
    }
}

/* A line that is too long loses whole spans, and never a part of a word. */
static Line within(const View *v, Line line, uint32_t width) {
    if (Line_width(line) <= width)
        return line;
    while (line.count > 0 && Line_width(line) + 1 > width)
        line.count--;
    return CAT(v, line, Line_of(v, ROLE_QUIET, "…"));
}

/* The column that the screen keeps for its marks stays empty. */
static void add_cell(Composer *c, Point at, Line cell, uint32_t room) {
    uint32_t skip =
        cell.count > 0 && cell.at[0].role == ROLE_QUIET && Text_equal(cell.at[0].text, " ");
    Line rest = skip ? (Line){cell.at + 1, cell.count - 1, 0} : cell;
    Figure_put(c->v->arena, &c->figure, (Point){at.x + skip, at.y}, rest, MAX(room, 2));
}

/* Gives the columns that are shown beside the fixed ones. */
static Range columns_within(const Sheet *sheet, uint32_t width) {
    Range shown = {sheet->fixed, sheet->fixed};
    uint32_t used = 0;
    for (uint32_t column = 0; column < sheet->column_count; column++) {
        used += Sheet_gap_before(sheet, column) + sheet->widths[column];
        while (used > width && column <= sheet->focus_column && shown.first < column) {
            used -= Sheet_gap_before(sheet, shown.first) + sheet->widths[shown.first];
            shown.first++;
        }
        if (used > width && column > shown.first &&
            (sheet->kind == SHEET_GRID || sheet->divider != NONE))
            break;
        shown.end = column + 1;
    }
    return shown;
}

static void add_row(Composer *c, const Sheet *sheet, const Line *cells, Point at, uint32_t width) {
    Range shown = columns_within(sheet, width);
    uint32_t end = at.x + width;
    for (uint32_t column = 0; column < shown.end; column++) {
        if (column >= sheet->fixed && column < shown.first)
            continue;
        at.x += Sheet_gap_before(sheet, column);
        if (column == sheet->divider && at.x < end)
            PUSH(c->v->arena, c->figure.strokes,
                 {{at.x - 1, at.y - 1}, {at.x - 1, at.y}, STROKE_PLAIN, LIGHT_NONE});
        if (at.x < end)
            add_cell(c, at, within(c->v, cells[column], end - at.x),
                     MIN(MAX(sheet->widths[column], Line_width(cells[column])), end - at.x));
        at.x += sheet->widths[column];
    }
}

static uint32_t wanted_height(const Sheet *sheet) {
    uint32_t rows =
        sheet->figure ? sheet->figure->height : MAX(sheet->row_count, sheet->full_height);
    return rows + (sheet->head != NULL) + sheet->footer.count + FRAME;
}

/* Footers give way to rows. */
static void add_rows(Composer *c, const Sheet *sheet, Point at, Size size) {
    uint32_t room = size.height - (sheet->head != NULL);
    uint32_t footers = MIN(sheet->footer.count, room - MIN(room, FEWEST_ROWS + 1));
    uint32_t rows = room - footers;
    uint32_t first = sheet->follows_end && sheet->focus_row != NONE
                         ? sheet->focus_row + 1 - MIN(sheet->focus_row + 1, rows)
                         : first_shown(sheet->focus_row, rows, sheet->row_count);
    if (sheet->head)
        add_row(c, sheet, sheet->head, (Point){at.x, at.y++}, size.width);
    for (uint32_t row = first; row < MIN(first + rows, sheet->row_count); row++)
        add_row(c, sheet, Sheet_row(sheet, c->v->arena, row), (Point){at.x, at.y + row - first},
                size.width);
    for (uint32_t i = 0; i < footers; i++)
        add_cell(c, (Point){at.x, at.y + rows + i},
                 within(c->v, Line_cut(c->v, sheet->footer.at[i], size.width), size.width),
                 size.width);
}

/* The size is that within its frame. */
static void add_sheet(Composer *c, const Sheet *sheet, Point at, Size size) {
    if (sheet->kind == SHEET_PROSE)
        sheet = Sheet_wrapped(sheet, size.width);
    if (sheet->figure)
        add_drawing(c, sheet->figure, (Point){at.x + 1, at.y + 1}, size);
    else
        add_rows(c, sheet, (Point){at.x + 1, at.y + 1}, size);
    PUSH(c->v->arena, c->figure.boxes,
         {at, {at.x + size.width + 1, at.y + size.height + 1}, NONE, LIGHT_NONE, false});
    Figure_put(c->v->arena, &c->figure, (Point){at.x + 2, at.y},
               within(c->v, sheet->title, size.width), size.width);
}

/* The lower sheet is shown if a few rows of each fit. */
static void add_pair(Composer *c, SheetPair pair, uint32_t width) {
    uint32_t height = c->room.height;
    uint32_t lower = pair.lower && pair.lower->row_count > 0
                         ? MIN(wanted_height(pair.lower),
                               MAX(height - MIN(height, wanted_height(pair.upper)), height * 3 / 7))
                         : 0;
    lower = lower > FRAME + 1 || (lower > FRAME && !pair.lower->head) ? lower : 0;
    add_sheet(c, pair.upper, (Point){c->figure.width, 0}, (Size){width, height - lower - FRAME});
    if (lower > 0)
        add_sheet(c, pair.lower, (Point){c->figure.width, height - lower},
                  (Size){width, lower - FRAME});
    c->figure.width += width + FRAME + 1;
}

static uint32_t pair_width(SheetPair pair) {
    return pair.upper ? MAX(inner_width(pair.upper), pair.lower ? inner_width(pair.lower) : 0) : 0;
}

/* The passes of a set can be shown in part, so they leave room for the grammar before them. */
static uint32_t kept_before(const Scene *scene) {
    const Sheet *main = scene->columns[scene->main].upper;
    return scene->main > 0 && main->kind == SHEET_LIST && main->divider != NONE
               ? pair_width(scene->columns[scene->main - 1]) + FRAME + 1
               : 0;
}

/* The main column comes first, then the one before it, and then the others. A drawing may show only
 * a part of its width. */
static void share_widths(const Scene *scene, uint32_t total, uint32_t *widths) {
    uint32_t rest = total + 1;
    for (uint32_t turn = 0; turn < SCENE_COLUMNS; turn++) {
        uint32_t i = turn <= scene->main ? scene->main - turn : turn;
        uint32_t wanted = pair_width(scene->columns[i]);
        uint32_t room = rest - MIN(rest, FRAME + 1);
        room -= turn == 0 ? MIN(kept_before(scene), room / 3) : 0;
        bool may_be_cut =
            turn == 0 ||
            (wanted > 0 && room >= NARROWEST_FIGURE &&
             (scene->columns[i].upper->figure || scene->columns[i].upper->kind == SHEET_PROSE));
        widths[i] = wanted <= room || may_be_cut ? MIN(wanted, room) : 0;
        rest -= widths[i] > 0 ? widths[i] + FRAME + 1 : 0;
    }
}

Figure SceneFigure_make(const View *v, const Scene *scene, Size room) {
    Composer c = {v, {.height = room.height}, room};
    uint32_t widths[SCENE_COLUMNS] = {0};
    share_widths(scene, room.width, widths);
    for (uint32_t i = 0; i < SCENE_COLUMNS; i++)
        if (widths[i] > 0)
            add_pair(&c, scene->columns[i], widths[i]);
    c.figure.width -= c.figure.width > 0;
    return c.figure;
}

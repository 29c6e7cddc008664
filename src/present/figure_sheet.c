#include "present/figure_sheet.h"

#include "base/heap.h"
#include "present/sheet.h"

enum { GOES_UP = 1, GOES_DOWN = 2, GOES_LEFT = 4, GOES_RIGHT = 8 };

typedef enum { DOT_EMPTY, DOT_LINE, DOT_HEAVY, DOT_DASH, DOT_HEAD_RIGHT, DOT_HEAD_LEFT } DotKind;

typedef struct {
    uint8_t ways;
    DotKind kind;
    Light light;
    bool is_alarming;
} Dot;

static bool is_between(uint32_t at, uint32_t a, uint32_t b) {
    return at >= MIN(a, b) && at <= MAX(a, b);
}

/* Draws what a straight line has in row y. */
static void trace_line(Dot *dots, uint32_t y, Point from, Point to, Dot pen) {
    for (uint32_t x = MIN(from.x, to.x); x <= MAX(from.x, to.x) && is_between(y, from.y, to.y);
         x++) {
        Dot *dot = &dots[x];
        dot->ways |= (uint8_t)((y > MIN(from.y, to.y) ? GOES_UP : 0) |
                               (y < MAX(from.y, to.y) ? GOES_DOWN : 0) |
                               (x > MIN(from.x, to.x) ? GOES_LEFT : 0) |
                               (x < MAX(from.x, to.x) ? GOES_RIGHT : 0));
        dot->kind = MAX(dot->kind, pen.kind);
        dot->light = MAX(dot->light, pen.light);
        dot->is_alarming = dot->is_alarming || pen.is_alarming;
    }
}

static void trace_box(Dot *dots, uint32_t y, const FigureBox *box) {
    Dot pen = {0, box->light == LIGHT_NONE ? DOT_LINE : DOT_HEAVY, box->light, box->is_alarming};
    const Point corners[] = {box->corner,
                             {box->opposite.x, box->corner.y},
                             box->opposite,
                             {box->corner.x, box->opposite.y}};
    for (uint32_t side = 0; side < COUNT_OF(corners); side++)
        trace_line(dots, y, corners[side], corners[(side + 1) % COUNT_OF(corners)], pen);
    for (uint32_t x = box->corner.x + 1; x < box->opposite.x && y + 1 == box->lower_part; x++)
        dots[x].kind = DOT_DASH;
}

static void trace_stroke(Dot *dots, uint32_t y, const Stroke *stroke) {
    Point end = stroke->to;
    bool goes_right = end.x > stroke->from.x;
    if (stroke->kind == STROKE_ARROW)
        end.x = goes_right ? end.x - 1 : end.x + 1;
    trace_line(dots, y, stroke->from, end, (Dot){0, DOT_LINE, stroke->light, false});
    if (stroke->kind == STROKE_ARROW && y == end.y)
        dots[end.x].kind = goes_right ? DOT_HEAD_RIGHT : DOT_HEAD_LEFT;
}

static const char *sign_of(Dot dot) {
    static const char *const LIGHT[] = {"─", "│", "│", "│", "─", "┘", "┐", "┤",
                                        "─", "└", "┌", "├", "─", "┴", "┬", "┼"};
    static const char *const HEAVY[] = {"━", "┃", "┃", "┃", "━", "┛", "┓", "┃",
                                        "━", "┗", "┏", "┠", "━", "━", "━", "┠"};
    static const char *const OTHERS[] = {
        [DOT_EMPTY] = " ", [DOT_DASH] = "┄", [DOT_HEAD_RIGHT] = "►", [DOT_HEAD_LEFT] = "◄"};
    if (dot.kind == DOT_LINE)
        return LIGHT[dot.ways];
    return dot.kind == DOT_HEAVY ? HEAVY[dot.ways] : OTHERS[dot.kind];
}

static Role role_of(Dot dot) {
    if (dot.is_alarming)
        return ROLE_BAD;
    return dot.light == LIGHT_NONE || dot.kind == DOT_EMPTY ? ROLE_QUIET : ROLE_KEY;
}

static void add_dots(const View *v, Line *line, const Dot *dots, Range columns) {
    while (columns.first < columns.end) {
        Role role = role_of(dots[columns.first]);
        Buffer run = Buffer_make(v->arena);
        while (columns.first < columns.end && role_of(dots[columns.first]) == role)
            Buffer_add(&run, sign_of(dots[columns.first++]));
        Line_put(v, line, role, Buffer_text(&run));
    }
}

static void make_row(const Sheet *sheet, const View *v, uint32_t y, Line *cells) {
    const Figure *figure = sheet->figure;
    Dot *dots = NEW_ARRAY(v->arena, Dot, figure->width + 1);
    FOR_EACH (const FigureBox, box, figure->boxes)
        trace_box(dots, y, box);
    FOR_EACH (const Stroke, stroke, figure->strokes)
        trace_stroke(dots, y, stroke);
    Heap texts = {0};
    for (uint32_t i = 0; i < figure->texts.count; i++)
        if (figure->texts.at[i].at.y == y)
            Heap_push(v->arena, &texts, figure->texts.at[i].at.x, i);
    uint32_t x = 0;
    while (texts.count > 0) {
        const FigureText *text = &figure->texts.at[Heap_pop(&texts).value];
        uint32_t end = text->at.x + Line_width(text->line);
        /* A title stands in the frame of its box, with a space on either side. */
        if (dots[text->at.x].kind != DOT_EMPTY) {
            dots[text->at.x - 1].kind = DOT_EMPTY;
            dots[end].kind = DOT_EMPTY;
        }
        add_dots(v, cells, dots, (Range){x, text->at.x});
        Line_add(v, cells, text->line);
        x = end;
    }
    add_dots(v, cells, dots, (Range){x, figure->width});
}

Sheet *FigureSheet_make(const View *v, Line title, Figure figure) {
    Sheet *sheet = Sheet_new(v, title, 1);
    sheet->figure = Arena_copy(v->arena, &figure, sizeof figure);
    sheet->make = make_row;
    sheet->row_count = figure.height;
    sheet->widths[0] = figure.width;
    sheet->has_margin = true;
    sheet->focus_row = figure.focus.opposite.y;
    return sheet;
}

#include "tui/core/canvas.h"

static void note_hit(Canvas *canvas, const Span *span, Box box) {
    if (span->fact.kind == NULL || canvas->pane == NONE)
        return;
    Hit *last = canvas->hits.count > 0 ? &LAST(canvas->hits) : NULL;
    if (canvas->hits.count > 0 && Fact_equal(last->fact, span->fact) && last->box.top == box.top &&
        last->box.left + last->box.width == box.left)
        last->box.width += box.width;
    else
        PUSH(canvas->v->arena, canvas->hits, {box, span->fact, span->light, canvas->pane});
}

static void paint(Canvas *canvas, Box box, Line line, uint32_t skip) {
    uint32_t column = 0;
    FOR_EACH (const Span, span, line) {
        const char *start = span->text;
        while (*start && column < skip)
            column += Rune_width(Text_next(&start));
        const char *end = start;
        uint32_t first = column;
        while (*end && column + Rune_width(Text_peek(end)) <= skip + box.width)
            column += Rune_width(Text_next(&end));
        /* Part of a number would be another number. */
        if (*end &&
            (span->role == ROLE_WORD || span->role == ROLE_STATE || span->role == ROLE_CLASH))
            return;
        if (end > start) {
            ScreenGrid_put(&canvas->grid, box.top, box.left + first - skip, start,
                           (size_t)(end - start), Theme_look(span->role, span->light));
            note_hit(canvas, span, (Box){box.top, box.left + first - skip, 1, column - first});
        }
        if (*end)
            return;
    }
}

void Canvas_line(Canvas *canvas, Box box, Line line, uint32_t skip) {
    while (line.count > 0 && !*Text_skip_spaces(LAST(line).text))
        line.count--;
    uint32_t width = Line_width(line);
    if (width > 0 && Text_ends(LAST(line).text, " "))
        width--;
    if (width <= skip + box.width) {
        paint(canvas, box, line, skip);
        return;
    }
    canvas->has_cut = true;
    Line dots = Line_of(canvas->v, ROLE_QUIET, "…");
    uint32_t kept = box.width - MIN(box.width, Line_width(dots));
    paint(canvas, (Box){box.top, box.left, 1, kept}, line, skip);
    paint(canvas, (Box){box.top, box.left + kept, 1, box.width - kept}, dots, 0);
}

void Canvas_sign(Canvas *canvas, uint32_t y, uint32_t x, const char *sign, uint32_t times) {
    paint(canvas, (Box){y, x, 1, times},
          Line_of(canvas->v, ROLE_QUIET, Text_repeat(canvas->v->arena, sign, times)), 0);
}

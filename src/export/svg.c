/* The automata and the trees of all tasks, one below the other, as one picture. */
#include "export/writers.h"

#include "present/show.h"

/* In pixels. The letters are those of a terminal, so they keep to the cells. */
enum { CELL_WIDTH = 9, CELL_HEIGHT = 20, FONT_SIZE = 15, MARGIN = 16 };

typedef struct {
    Document document;
    FILE *body; /* NULL while the size is being found */
    uint32_t width;
    uint32_t height;     /* both in cells */
    const char *heading; /* of the task, until its first figure is drawn */
    Arena *arena;
} Svg;

static uint32_t x_of(uint32_t column) {
    return MARGIN + column * CELL_WIDTH;
}

static uint32_t y_of(const Svg *svg, uint32_t row) {
    return MARGIN + (svg->height + row) * CELL_HEIGHT;
}

static void write_text(const Svg *svg, const FigureText *text) {
    fprintf(svg->body, "<text x=\"%u\" y=\"%u\"%s>",
            x_of(text->at.x) - (text->is_centred ? 0 : CELL_WIDTH / 2),
            y_of(svg, text->at.y) + FONT_SIZE / 3,
            text->is_centred ? " text-anchor=\"middle\"" : "");
    for (const char *at = Line_text(svg->arena, text->line); *at;) {
        Rune rune = Text_next(&at);
        if (rune >= 0x80 || strchr("&<>\"'", (int)rune))
            fprintf(svg->body, "&#%u;", rune == 0xFFFE || rune == 0xFFFF ? BAD_RUNE : rune);
        else
            fputc((int)rune, svg->body);
    }
    fputs("</text>\n", svg->body);
}

static void write_rectangle(const Svg *svg, Point corner, Point size, const char *style) {
    fprintf(svg->body, "<rect x=\"%u\" y=\"%u\" width=\"%u\" height=\"%u\" %s/>\n", corner.x,
            corner.y, size.x, size.y, style);
}

static void write_box(const Svg *svg, const Figure *figure, const FigureBox *box) {
    Point corner = {x_of(box->corner.x), y_of(svg, box->corner.y)};
    Point size = {x_of(box->opposite.x) - corner.x,
                  y_of(svg, box->opposite.y) - corner.y - CELL_HEIGHT / 4};
    uint32_t lower = box->lower_part == NONE ? 0 : y_of(svg, box->lower_part) - CELL_HEIGHT / 2;
    if (lower > 0)
        write_rectangle(svg, (Point){corner.x, lower}, (Point){size.x, corner.y + size.y - lower},
                        "fill=\"#e8e8e8\"");
    write_rectangle(svg, corner, size,
                    box->is_alarming ? "fill=\"none\" stroke=\"#b00\" stroke-width=\"3\""
                                     : "fill=\"none\" stroke=\"black\"");
    FOR_EACH (const FigureText, title, figure->texts)
        if (title->at.y == box->corner.y && title->at.x == box->corner.x + 2)
            write_rectangle(svg, (Point){corner.x + CELL_WIDTH, corner.y - 3},
                            (Point){(Line_width(title->line) + 1) * CELL_WIDTH, 6},
                            "fill=\"white\"");
}

static void write_stroke(const Svg *svg, const Stroke *s) {
    static const char *const STYLES[] = {[STROKE_PLAIN] = "",
                                         [STROKE_ARROW] = " marker-end=\"url(#head)\"",
                                         [STROKE_BRANCH] = "",
                                         [STROKE_DOTTED_BRANCH] = " stroke-dasharray=\"2 3\""};
    uint32_t gap =
        s->kind == STROKE_BRANCH || s->kind == STROKE_DOTTED_BRANCH ? CELL_HEIGHT / 2 : 0;
    fprintf(svg->body, "<path d=\"M%u %uL%u %u\" stroke=\"black\"%s/>\n", x_of(s->from.x),
            y_of(svg, s->from.y) + gap, x_of(s->to.x), y_of(svg, s->to.y) - gap, STYLES[s->kind]);
}

static void add_figure(Svg *svg, const Figure *figure) {
    if (svg->body) {
        FOR_EACH (const FigureBox, box, figure->boxes)
            write_box(svg, figure, box);
        FOR_EACH (const Stroke, stroke, figure->strokes)
            write_stroke(svg, stroke);
        FOR_EACH (const FigureText, text, figure->texts)
            write_text(svg, text);
    }
    svg->width = MAX(svg->width, figure->width);
    svg->height += figure->height + 1;
}

static void add_picture(Svg *svg, const View *v, const Figure *figure) {
    Figure caption = {.width = Text_width(svg->heading), .height = 1};
    Figure_put(v->arena, &caption, (Point){0, 0}, Show_text(v, svg->heading), caption.width);
    if (figure->width > 0 && *svg->heading)
        add_figure(svg, &caption);
    if (figure->width > 0)
        add_figure(svg, figure);
    svg->heading = "";
}

static void put(Document *document, const View *v, const Block *block) {
    Svg *svg = (Svg *)document;
    if (block->kind == BLOCK_HEADING)
        svg->heading = Line_text(svg->arena, block->line);
    for (uint32_t i = 0; block->kind == BLOCK_TREES && i < block->number; i++)
        add_picture(svg, v, TreePicture_sheet(v, &block->trees[i], NULL)->figure);
    if (block->kind != BLOCK_DIAGRAM)
        return;
    Figure figure = block->draw(v, (Drawing){.is_whole = true});
    add_picture(svg, v, &figure);
}

Stop Svg_export(const Export *export) {
    Svg size = {{put}, .heading = "", .arena = export->v.arena};
    Stop stop = Report_write(&size.document, &export->v, export->report);
    if (size.height == 0)
        Diagnostics_error(
            export->diagnostics, (Place){.file = export->report->lesson->path},
            _("Name an LR method with at most 3,000 states, or a sentence that is accepted."),
            _("there is no automaton and no tree to draw"));
    if (stop != STOP_NONE || size.height == 0)
        return stop;
    uint32_t width = x_of(size.width) + MARGIN;
    uint32_t height = size.height * CELL_HEIGHT;
    fprintf(export->out,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%u\" height=\"%u\" viewBox=\"0 0 %u "
            "%u\"\n"
            "  font-family=\"DejaVu Sans Mono, Menlo, Consolas, monospace\" font-size=\"%d\" "
            "xml:space=\"preserve\">\n"
            "<marker id=\"head\" markerWidth=\"8\" markerHeight=\"8\" refX=\"8\" refY=\"4\" "
            "orient=\"auto\"><path d=\"M0 0L8 4L0 8z\"/></marker>\n"
            "<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n",
            width, height, width, height, FONT_SIZE);
    Svg svg = {{put}, export->out, .heading = "", .arena = export->v.arena};
    stop = Report_write(&svg.document, &export->v, export->report);
    fputs("</svg>\n", export->out);
    return stop;
}

#include "export/tex_figure.h"

#include "export/tex_line.h"

void TexFigure_begin_fit(FILE *out, const char *width, const char *height) {
    fprintf(out, "\\resizebox*{!}{\\ifdim\\totalheight>%s %s\\else\\totalheight\\fi}{%%\n", height,
            height);
    fprintf(out, "\\resizebox{\\ifdim\\width>%s %s\\else\\width\\fi}{!}{%%\n", width, width);
}

void TexFigure_end_fit(FILE *out) {
    fputs("}}", out);
}

/* Estimates the width of a line in points, and rather too high than too low. */
static uint32_t points_of(Line line) {
    uint32_t tenths = 0;
    FOR_EACH (const Span, span, line) {
        for (const char *at = span->text; *at;) {
            Rune rune = Text_next(&at);
            bool is_capital = rune >= 'A' && rune <= 'Z' && span->role != ROLE_TERMINAL;
            if (rune == ' ')
                tenths += 34;
            else if (rune >= 0x80 && rune != 0x2022)
                tenths += Tex_can_set(span->text) ? 100 : 450;
            else
                tenths += is_capital ? 80 : 53;
        }
    }
    return tenths / 10;
}

static const char *pen_of(Light light) {
    static const char *const PENS[] = {[LIGHT_NONE] = "",
                                       [LIGHT_PREMISE] = "thick, blue!70!black",
                                       [LIGHT_NEW] = "very thick, orange!85!black"};
    return PENS[light];
}

static void write_box(FILE *out, const FigureBox *box) {
    if (box->lower_part != NONE)
        fprintf(out, "\\fill[black!10] (%u, %u.5) rectangle (%u, %u);\n", box->corner.x,
                box->lower_part - 1, box->opposite.x, box->opposite.y);
    /* The frame keeps a little above the next box, whose title stands in its own frame. */
    fprintf(out, "\\fill[white] (%u, %u.7) rectangle (%u, %u.1);\n", box->corner.x,
            box->opposite.y - 1, box->opposite.x, box->opposite.y);
    fprintf(out, "\\draw[%s] (%u, %u) rectangle (%u, %u.7);\n",
            box->is_alarming ? "very thick, red!70!black" : pen_of(box->light), box->corner.x,
            box->corner.y, box->opposite.x, box->opposite.y - 1);
}

static void write_stroke(FILE *out, const Stroke *s) {
    if (s->kind == STROKE_PLAIN || s->kind == STROKE_ARROW)
        fprintf(out, "\\draw[%s%s] (%u, %u) -- (%u, %u);\n", s->kind == STROKE_ARROW ? "->, " : "",
                pen_of(s->light), s->from.x, s->from.y, s->to.x, s->to.y);
    else
        fprintf(out, "\\draw[%s%s] (%u, %u.5) -- (%u, %u.45);\n",
                s->kind == STROKE_DOTTED_BRANCH ? "dotted, " : "", pen_of(s->light), s->from.x,
                s->from.y, s->to.x, s->to.y - 1);
}

void TexFigure_write_marked(FILE *out, Line line) {
    for (uint32_t first = 0, end = 0; first < line.count; first = end) {
        Light light = line.at[first].light;
        while (end < line.count && line.at[end].light == light)
            end++;
        if (light != LIGHT_NONE)
            fputs(light == LIGHT_NEW ? "{\\fboxsep0pt\\colorbox{orange!35}{\\strut{}"
                                     : "{{\\color{blue!70!black}",
                  out);
        Tex_line(out, (Line){line.at + first, end - first, 0});
        fputs(light != LIGHT_NONE ? "}}" : "", out);
    }
}

static bool is_on_a_frame(const Figure *figure, Point at) {
    FOR_EACH (const FigureBox, box, figure->boxes)
        if (box->corner.y == at.y && box->corner.x < at.x && at.x < box->opposite.x)
            return true;
    return false;
}

/* A short label is centred in its cells, since arrows meet it from both sides. */
static void write_text(FILE *out, const Figure *figure, const FigureText *text) {
    bool is_title = is_on_a_frame(figure, text->at);
    bool is_squeezed = points_of(text->line) > (text->room + 1) * TEX_CELL_WIDTH;
    bool is_centred = text->is_centred || text->room == 1;
    int x = (int)text->at.x * TEX_CELL_WIDTH - (is_centred ? 0 : TEX_CELL_WIDTH / 2) -
            (is_title ? 2 : 0);
    fprintf(out, "\\put(%d,-%u){\\makebox[0pt][%c]{%s{", x, text->at.y * TEX_CELL_HEIGHT + 3,
            is_centred ? 'c' : 'l', is_title ? "\\fboxsep2pt\\colorbox{white}" : "");
    if (is_squeezed)
        fprintf(out, "\\resizebox{%upt}{\\height}{", text->room * TEX_CELL_WIDTH + 3);
    TexFigure_write_marked(out, text->line);
    fputs(is_squeezed ? "}}}}%\n" : "}}}%\n", out);
}

bool TexFigure_is_possible(const Figure *figure) {
    enum { MOST_POINTS = 12000 };
    return figure->width > 0 && figure->width * TEX_CELL_WIDTH < MOST_POINTS &&
           figure->height * TEX_CELL_HEIGHT < MOST_POINTS;
}

void TexFigure_write(FILE *out, const Figure *figure) {
    fprintf(out,
            "\\begin{tikzpicture}[x=%dpt, y=-%dpt, >=stealth, line cap=rect, inner sep=0pt, "
            "font=\\fontsize{10}{12}\\selectfont,\n  baseline=(current bounding box.north)]\n",
            TEX_CELL_WIDTH, TEX_CELL_HEIGHT);
    fprintf(out, "\\useasboundingbox (-.5, -.6) rectangle (%u, %u.5);\n", figure->width,
            MAX(figure->height, 1) - 1);
    FOR_EACH (const FigureBox, box, figure->boxes)
        write_box(out, box);
    /* Lit strokes lie over the others, with which they may share a trunk. */
    for (Light light = LIGHT_NONE; light <= LIGHT_NEW; light++)
        FOR_EACH (const Stroke, stroke, figure->strokes)
            if (stroke->light == light)
                write_stroke(out, stroke);
    /* A node for each text would take TikZ ten times as long. */
    fputs("\\node[anchor=base west] at (0, 0) {\\unitlength1pt\\begin{picture}(0,0)%\n", out);
    FOR_EACH (const FigureText, text, figure->texts)
        write_text(out, figure, text);
    fputs("\\end{picture}};\n\\end{tikzpicture}", out);
}

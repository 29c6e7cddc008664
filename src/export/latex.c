/* A report as a LaTeX document. */
#include "export/writers.h"

#include "export/tex_figure.h"
#include "export/tex_line.h"
#include "export/tex_table.h"

/* The room for a figure on a page, in points, and the least scale at which it can be read. */
enum { PAGE_WIDTH = 482, PAGE_HEIGHT = 550, LEAST_SCALE = 55 };

typedef struct {
    Document document;
    const Export *export;
    uint32_t titles; /* each further one begins a page */
} Latex;

static void write_paragraph(FILE *out, const Block *block) {
    static const char *const OPENINGS[] = {[BLOCK_TITLE] = "\\section*{",
                                           [BLOCK_HEADING] = "\\subsection*{",
                                           [BLOCK_SUBHEADING] = "\\subsubsection*{",
                                           [BLOCK_TEXT] = "{\\noindent ",
                                           [BLOCK_ITEM] =
                                               "{\\noindent\\hangindent=3em\\makebox[3em][r]{"};
    /* A heading would rather begin a page than end one. */
    if (Block_is_heading(block))
        fputs("\\vskip0pt plus 0.1\\textheight\\penalty-200\\vskip0pt plus -0.1\\textheight\n",
              out);
    fputs(OPENINGS[block->kind], out);
    if (block->kind == BLOCK_ITEM && block->number > 0)
        fprintf(out, "%u.\\enspace}", block->number);
    else if (block->kind == BLOCK_ITEM)
        fputs("--\\enspace}", out);
    Tex_line(out, block->line);
    fputs(!Block_is_heading(block) ? "\\par}\\smallskip\n" : "}\n", out);
}

/* Gives the percentage to which the figure must shrink to fit. */
static uint32_t scale_of(const Figure *figure, bool is_turned) {
    uint32_t across =
        (is_turned ? PAGE_HEIGHT : PAGE_WIDTH) * 100U / (figure->width * TEX_CELL_WIDTH);
    uint32_t down =
        (is_turned ? PAGE_WIDTH : PAGE_HEIGHT) * 100U / (figure->height * TEX_CELL_HEIGHT);
    return MIN(across, down);
}

static void write_figure(FILE *out, const Figure *figure, const char *width, bool is_turned) {
    TexFigure_begin_fit(out, width, "0.75\\textheight");
    fputs(is_turned ? "\\rotatebox{90}{" : "{", out);
    TexFigure_write(out, figure);
    fputc('}', out);
    TexFigure_end_fit(out);
}

/* Draws as much as can be read. What was asked for by name is drawn in full, if TeX can do that. */
static void write_diagram(const Export *export, const View *v, const Block *block) {
    for (Detail detail = DETAIL_ALL; detail <= DETAIL_NAMES; detail++) {
        Figure figure = block->draw(v, (Drawing){.detail = detail, .is_whole = block->is_wanted});
        if (!TexFigure_is_possible(&figure))
            continue;
        uint32_t upright = scale_of(&figure, false);
        uint32_t turned = export->fragment ? 0 : scale_of(&figure, true);
        bool turns = upright < LEAST_SCALE && turned > upright;
        if (MAX(upright, turned) < LEAST_SCALE && !block->is_wanted)
            continue;
        fputs("\\begin{center}\n", export->out);
        write_figure(export->out, &figure, "\\linewidth", turns);
        fputs("\n\\end{center}\n", export->out);
        return;
    }
    if (block->is_wanted)
        Diagnostics_warn(export->diagnostics, (Place){.file = v->lesson->path},
                         _("Use --format svg or --format dot."),
                         _("the automaton is too large for TeX"));
}

static void write_trees(FILE *out, const View *v, const Block *block) {
    fputs("\\begin{center}\n", out);
    for (uint32_t i = 0; i < block->number; i++) {
        const Figure *figure = TreePicture_sheet(v, &block->trees[i], NULL)->figure;
        fprintf(out, "\\parbox[t]{%s\\linewidth}{\\centering ",
                block->number > 1 ? "0.48" : "0.98");
        Tex_line(out, block->captions[i]);
        fputs("\\par\n", out);
        if (TexFigure_is_possible(figure))
            write_figure(out, figure, "\\linewidth", false);
        fputs("}\n", out);
    }
    fputs("\\end{center}\n", out);
}

/* Faint lines show the room, and let a page break within it. */
static void write_room(FILE *out, uint32_t lines) {
    for (uint32_t line = 0; line < lines; line++)
        fputs("\\noindent\\rule{0pt}{14pt}{\\color{black!25}\\rule{\\linewidth}{0.2pt}}\\par\n",
              out);
}

static void put(Document *document, const View *v, const Block *block) {
    const Export *export = ((Latex *)document)->export;
    if (block->kind == BLOCK_TITLE && ((Latex *)document)->titles++ > 0)
        fputs("\\clearpage\n", export->out);
    if (block->kind == BLOCK_SHEET)
        TexTable_write(export, v->arena, block->sheet);
    else if (block->kind == BLOCK_TREES)
        write_trees(export->out, v, block);
    else if (block->kind == BLOCK_ROOM)
        write_room(export->out, block->number);
    else if (block->kind == BLOCK_DIAGRAM)
        write_diagram(export, v, block);
    else
        write_paragraph(export->out, block);
    fputc('\n', export->out);
    Export_check(export);
}

void Latex_warn_of_lacking_letters(const Export *export) {
    const Lesson *lesson = export->report->lesson;
    if (!lesson)
        return;
    Strings texts = {0};
    PUSH(export->v.arena, texts, lesson->title);
    FOR_EACH (const Symbol, symbol, lesson->g->symbols)
        PUSH(export->v.arena, texts, symbol->name);
    FOR_EACH (Task *const, task, lesson->tasks)
        FOR_EACH (const char *, note, (*task)->notes)
            PUSH(export->v.arena, texts, *note);
    FOR_EACH (const char *, text, texts) {
        if (Tex_can_set(*text))
            continue;
        Diagnostics_warn(
            export->diagnostics, (Place){.file = lesson->path},
            _("Rename it, or use --format markdown."),
            _("TeX's base fonts lack a letter of \"%s\", which is written as [U+code]"),
            Text_shorten(export->v.arena, *text, 30));
        return;
    }
}

Stop Latex_export(const Export *export) {
    Latex writer = {{put}, export, 0};
    View v = export->v;
    v.charset = CHARSET_UNICODE;
    Latex_warn_of_lacking_letters(export);
    if (export->fragment)
        fputs("% Needs the packages amssymb, array, graphicx and tikz.\n", export->out);
    else
        fputs("\\documentclass[a4paper]{article}\n\\usepackage[margin=2cm]{geometry}\n\\usepackage{"
              "amssymb,array,graphicx,tikz}\n\\raggedright\\raggedbottom\n\\begin{"
              "document}\n",
              export->out);
    Stop stop = Report_write(&writer.document, &v, export->report);
    fputs(export->fragment ? "" : "\\end{document}\n", export->out);
    return stop;
}

#include "export/latex.h"

#include "export/tex_line.h"
#include "export/tex_picture.h"

/* Widths are reckoned in characters of the tables' font. */
enum { PAGE_WIDTH = 88, COLUMN_MARGIN = 2, FEW_COLUMNS = 6, WIDEST_OF_MANY = 36, SHORT_TABLE = 26 };

typedef struct {
    Document document;
    const Export *export;
} Latex;

static uint32_t width_of(const Sheet *sheet, Range columns, uint32_t cap) {
    uint32_t width = 0;
    FOR_RANGE (column, columns)
        width += MIN(sheet->widths[column], cap) + COLUMN_MARGIN;
    return width;
}

/* Columns wider than this wrap. A few are made to fit; many go on in a table below. */
static uint32_t widest_column(const Sheet *sheet) {
    uint32_t cap = sheet->column_count > FEW_COLUMNS ? WIDEST_OF_MANY : PAGE_WIDTH;
    while (sheet->column_count <= FEW_COLUMNS &&
           width_of(sheet, (Range){0, sheet->column_count}, cap) > PAGE_WIDTH)
        cap--;
    return cap;
}

static bool is_ruled(const Sheet *sheet) {
    return sheet->is_blank || sheet->is_grid;
}

/* A short table is kept on one page. */
static bool is_long(const Sheet *sheet, uint32_t cap) {
    uint32_t lines = 1;
    for (uint32_t column = 0; column < sheet->column_count; column++)
        lines = MAX(lines, (sheet->widths[column] + cap - 1) / cap);
    return sheet->row_count > SHORT_TABLE / lines;
}

/* Left to find its own widths, a longtable has its head over the wrong columns until TeX is run
 * a second time. So they are all given. */
static void write_column_spec(FILE *out, const Sheet *sheet, uint32_t column, uint32_t cap) {
    uint32_t width = MIN(sheet->widths[column], cap);
    bool flush_right = column < 32 && (sheet->flush_right >> column & 1);
    if (column == sheet->divider)
        fputc('|', out);
    if (sheet->widths[column] > cap || is_long(sheet, cap) || (sheet->is_blank && width > 4))
        fprintf(out, ">{\\ragged%s\\arraybackslash}p{0.%03u\\linewidth}",
                flush_right ? "left" : "right", width * 980 / PAGE_WIDTH + 6);
    else
        fputc(flush_right ? 'r' : 'l', out);
    fputs(is_ruled(sheet) ? "|" : "", out);
}

static void write_row(FILE *out, const Sheet *sheet, const Line *cells, Indices columns) {
    for (uint32_t i = 0; i < columns.count; i++) {
        fputs(i > 0 ? " & " : "", out);
        Tex_line(out, cells[columns.at[i]]);
    }
    fputs(is_ruled(sheet) || cells == sheet->head ? " \\\\ \\hline\n" : " \\\\\n", out);
}

static void write_parts(FILE *out, const Sheet *sheet, Indices columns, bool may_widen) {
    uint32_t left = Indices_rank(&columns, sheet->divider);
    const uint32_t spans[2] = {left - 1, columns.count - left};
    for (int part = 0; part < 2; part++) {
        if (spans[part] == 0)
            continue;
        fprintf(out, " & \\multicolumn{%u}{c|%s}{%s{", spans[part],
                part == 0 && spans[1] > 0 ? "|" : "", may_widen ? "" : "\\makebox[0pt]");
        Tex_line(out, sheet->parts[part]);
        fputs("}}", out);
    }
    fputs(" \\\\ \\hline\n", out);
}

static void write_table(const Export *export, const View *v, Sheet *sheet, Indices columns,
                        uint32_t cap) {
    FILE *out = export->out;
    bool breaks = is_long(sheet, cap);
    fprintf(out, "{\\small\\setlength{\\tabcolsep}{4pt}\\renewcommand{\\arraystretch}{%s}\n%s{%s",
            sheet->is_blank ? "1.6" : "1.15",
            breaks ? "\\begin{longtable}[l]" : "\\noindent\\begin{tabular}",
            is_ruled(sheet) ? "|" : "");
    FOR_EACH (const uint32_t, column, columns)
        write_column_spec(out, sheet, *column, cap);
    fputs(is_ruled(sheet) ? "}\n\\hline\n" : "}\n", out);
    if (sheet->parts[0].count > 0)
        write_parts(out, sheet, columns, !breaks);
    if (sheet->head) {
        write_row(out, sheet, sheet->head, columns);
        fputs(breaks ? "\\endhead\n" : "", out);
    }
    assert(columns.at);
    sheet->window = (Range){columns.at[MIN(sheet->fixed, columns.count - 1)], LAST(columns) + 1};
    for (uint32_t row = 0; row < sheet->row_count; row++) {
        Arena *scratch = Arena_new(v->arena);
        write_row(out, sheet, Sheet_row(sheet, scratch, row), columns);
        Arena_free(scratch);
        Export_check(export);
    }
    fputs(breaks ? "\\end{longtable}}\n" : "\\end{tabular}\\par}\\medskip\n", out);
}

static void write_sheet(const Export *export, const View *v, Sheet *sheet) {
    Sheet_measure(sheet);
    uint32_t cap = widest_column(sheet);
    uint32_t room = PAGE_WIDTH - width_of(sheet, (Range){0, sheet->fixed}, cap);
    for (Range part = {sheet->fixed, sheet->fixed + 1}; part.first < sheet->column_count;
         part = (Range){part.end, part.end + 1}) {
        while (part.end < sheet->column_count &&
               width_of(sheet, (Range){part.first, part.end + 1}, cap) <= room)
            part.end++;
        Indices columns = {0};
        for (uint32_t column = 0; column < part.end; column++)
            if (column < sheet->fixed || column >= part.first)
                PUSH(v->arena, columns, column);
        write_table(export, v, sheet, columns, cap);
    }
}

static void write_paragraph(FILE *out, const Block *block) {
    static const char *const OPENINGS[] = {[BLOCK_TITLE] = "\\section*{",
                                           [BLOCK_HEADING] = "\\subsection*{",
                                           [BLOCK_SUBHEADING] = "\\subsubsection*{",
                                           [BLOCK_TEXT] = "{\\noindent ",
                                           [BLOCK_ITEM] =
                                               "{\\noindent\\hangindent=3em\\makebox[3em][r]{"};
    fputs(OPENINGS[block->kind], out);
    if (block->kind == BLOCK_ITEM && block->number > 0)
        fprintf(out, "%u.\\enspace}", block->number);
    else if (block->kind == BLOCK_ITEM)
        fputs("--\\enspace}", out);
    Tex_line(out, block->line);
    fputs(!Block_is_heading(block) ? "\\par}\\smallskip\n" : "}\n", out);
}

static void put(Document *document, const View *v, const Block *block) {
    const Export *export = ((Latex *)document)->export;
    if (block->kind == BLOCK_SHEET)
        write_sheet(export, v, block->sheet);
    else if (block->kind == BLOCK_TREES)
        Tex_trees(export->out, block);
    else if (block->kind == BLOCK_ROOM)
        fprintf(export->out, "\\noindent\\rule{0pt}{%u\\baselineskip}\\par\n", block->number);
    else if (block->kind != BLOCK_AUTOMATON)
        write_paragraph(export->out, block);
    else if (!Tex_automaton(export->out, v))
        Document_text(
            document, v,
            Line_prose(v, _("The automaton is too large for the page; --format dot draws it.")));
    fputc('\n', export->out);
    Export_check(export);
}

static void warn_of_lacking_letters(const Export *export) {
    const Lesson *lesson = export->report->lesson;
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
    Latex writer = {{put}, export};
    View v = export->v;
    v.charset = CHARSET_UNICODE;
    warn_of_lacking_letters(export);
    if (export->fragment)
        fputs("% Needs the packages array, graphicx, longtable and tikz.\n", export->out);
    else
        fputs("\\documentclass[a4paper]{article}\n\\usepackage[margin=2cm]{geometry}\n\\usepackage{"
              "array,graphicx,longtable,tikz}\n\\raggedright\n\\begin{document}\n",
              export->out);
    Stop stop = Report_write(&writer.document, &v, export->report);
    fputs(export->fragment ? "" : "\\end{document}\n", export->out);
    return stop;
}

#include "read/work/paper.h"

#include "read/markup/flow.h"
#include "read/markup/html.h"
#include "read/markup/markdown.h"
#include "read/markup/office.h"
#include "read/markup/tex_text.h"
#include "read/text/decode.h"
#include "read/text/normalize.h"
#include "read/work/autocorrect.h"

static bool is_picture(Bytes bytes) {
    static const char *const SIGNATURES[] = {"%PDF-", "\x89PNG", "\xFF\xD8\xFF",
                                             "GIF8",  "RIFF",    NULL};
    return Text_starts_any(bytes.at, SIGNATURES) > 0 ||
           (bytes.size > 8 && memcmp(bytes.at + 4, "ftyp", 4) == 0);
}

/* Gives the style in which most lines have the same number of cells, or else that of aligned text.
 */
static GridStyle common_style(Arena *arena, Strings lines) {
    enum { SAMPLE = 40 };
    for (GridStyle style = GRID_SEMICOLONS; style <= GRID_COMMAS; style++) {
        Indices counts = {0};
        for (uint32_t i = 0; i < lines.count && counts.count < SAMPLE; i++)
            if (*lines.at[i])
                PUSH(arena, counts, Grid_split(arena, lines.at[i], style).count);
        Indices_sort(&counts);
        uint32_t usual = counts.count > 0 ? counts.at[counts.count / 2] : 0;
        if (usual > 2 && counts.at[counts.count / 4] == usual &&
            counts.at[counts.count * 3 / 4] == usual && !strpbrk(lines.at[0], "({"))
            return style;
    }
    return GRID_WIDE_GAPS;
}

static PaperLine make_line(Arena *arena, const char *text, GridStyle style) {
    const char *start = Text_skip_spaces(text);
    if (strchr(text, '\t'))
        style = GRID_TABS;
    else if ((*start == '|' && start[1] != '-' &&
              (start - text < 2 || (start[1] && Text_ends(start, " |")))) ||
             Text_starts(start, "│"))
        style = GRID_BARS;
    text = style == GRID_BARS && *start == '|' ? start : text;
    PaperLine line = {.text = text,
                      .cells = Grid_split(arena, text, style),
                      .is_aligned = Grid_is_aligned(style)};
    Strings filled = {0};
    FOR_EACH (const GridCell, cell, line.cells)
        if (*cell->text)
            PUSH(arena, filled, cell->text);
    line.plain = Text_join(arena, filled, "  ");
    return line;
}

/* A numbered step of a printed solution may run on over several lines. */
static void join_steps(Arena *arena, Strings lines) {
    enum { INDENT = 6 };
    for (uint32_t first = 0; first < lines.count; first++) {
        const char *label = lines.at[first];
        if (strspn(label, " 0123456789") != INDENT - 2 || !Text_starts(label + INDENT - 2, ". "))
            continue;
        for (uint32_t i = first + 1; i < lines.count && strspn(lines.at[i], " ") == INDENT; i++) {
            lines.at[first] = Text_format(arena, "%s %s", lines.at[first], lines.at[i] + INDENT);
            lines.at[i] = "";
        }
    }
}

/* Tells whether the line is the head of a table with bars between its columns, and none at the
 * edges. A bar may also be a terminal, or part the alternatives of a rule. */
static bool is_barred_head(Arena *arena, const char *line) {
    GridRow cells = strchr(line, '|') && !strpbrk(line, ",;={>") && !strstr(line, "→")
                        ? Grid_split(arena, line, GRID_BARS)
                        : (GridRow){0};
    FOR_EACH (const GridCell, cell, cells)
        if (strstr(cell->text, "  "))
            return false;
    return cells.count > 1 && Rune_is_letter(Text_peek(cells.at[0].text));
}

/* Tells whether the line has a fork of a tree that is drawn with lines. */
static bool has_fork(const char *text) {
    return strstr(text, "┌") && (strstr(text, "┴") || strstr(text, "┼"));
}

/* Tells whether the line holds nothing but branches of a tree, drawn with lines or slashes. */
static bool is_of_branches(const char *text) {
    const char *at = text + strspn(text, " /\\|_");
    while (Text_starts(at, "│"))
        at = Text_skip_spaces(at + strlen("│"));
    return has_fork(text) || (!*at && text[strspn(text, " _")]);
}

/* The labels of a drawn tree stand above and below its branches, and would pass for sets. */
static void pass_over_trees(Paper *paper, uint32_t first) {
    bool is_below_fork = false;
    for (uint32_t line = first; line < paper->count; line++) {
        PaperLine *labels = &paper->at[line];
        is_below_fork = *labels->text && (is_below_fork || has_fork(labels->text));
        bool has_branches = is_of_branches(labels->text) ||
                            (line > first && is_of_branches(labels[-1].text)) ||
                            (line + 1 < paper->count && is_of_branches(labels[1].text));
        if ((has_branches && labels->is_aligned) || is_below_fork)
            labels->content = CONTENT_WORKING;
    }
}

/* `numbers` has the line of the file for each line of the text. An office file has none. */
static void add_text(Arena *arena, Paper *paper, const char *file, const char *text,
                     Indices numbers) {
    Strings lines = Grid_lines(arena, Normalize_text(arena, text));
    join_steps(arena, lines);
    GridStyle style = common_style(arena, lines);
    bool is_barred = false;
    for (uint32_t i = 0; i < lines.count; i++) {
        /* A table may begin right behind the number of its question. */
        size_t label = strspn(lines.at[i], "0123456789.)");
        const char *line =
            lines.at[i] + (label > 1 && !Rune_is_digit((Rune)lines.at[i][label - 1]) &&
                                   Text_starts(lines.at[i] + label, " | ")
                               ? label
                               : 0);
        is_barred = is_barred ? strpbrk(line, "|+") != NULL : is_barred_head(arena, line);
        PUSH(arena, *paper, make_line(arena, line, is_barred ? GRID_BARS : style));
        LAST(*paper).file = file;
        LAST(*paper).number = i < numbers.count ? numbers.at[i] : i + 1;
    }
    pass_over_trees(paper, paper->count - lines.count);
}

/* Tells the format by the file's name, or else by its content, and takes the markup off. */
static void add_source(Arena *arena, Paper *paper, const char *file, const char *source) {
    static const char *const MARKDOWN[] = {"| --", "|--",   "|:-", "| :-", "|-|",
                                           "```",  "\n## ", "![",  NULL};
    static const char *const HTML[] = {"<html", "<HTML", "<body", "<p>", "<pre>", NULL};
    bool is_tex = Text_ends(file, ".tex") || strstr(source, "\\begin{document}");
    bool is_markdown = Text_ends(file, ".md") || (!is_tex && Text_has_any(source, MARKDOWN));
    FlatText flat = FlatText_make(arena);
    flat.line = 1;
    if (Text_ends(file, ".html") || (!is_markdown && !is_tex && Text_has_any(source, HTML)))
        Flow_add(&flat, Html_read(arena, source), true);
    else if (!is_markdown && (is_tex || strstr(source, "\\begin{")))
        TexText_add(&flat, source);
    else
        Markdown_add(&flat, source, !is_markdown);
    const char *text = FlatText_finish(&flat);
    add_text(arena, paper, file, text, flat.lines);
}

void Paper_add_stray(Arena *arena, Paper *paper, FormRow row, Content content) {
    static const char *const PICTURES[] = {"![", "<img", NULL};
    const char *text = Normalize_text(arena, Text_join(arena, row.cells, "\t"));
    PUSH(arena, *paper,
         make_line(arena, Text_has_any(text, PICTURES) ? PICTURE_SIGN : text, GRID_WIDE_GAPS));
    LAST(*paper).file = paper->form_name;
    LAST(*paper).number = row.line;
    LAST(*paper).content = row.is_work ? CONTENT_OTHER : content;
}

/* Tells whether the text is an answer form, and the first such. */
static bool add_form(Arena *arena, Paper *paper, const char *file, const char *text,
                     bool has_tabs) {
    if (paper->form.version > 0)
        return false;
    paper->form = FormFile_read(arena, text, has_tabs);
    paper->form_name = file;
    return paper->form.version > 0;
}

bool Paper_add(Arena *arena, Paper *paper, const Grammar *g, const char *file, Bytes bytes,
               const char *encoding, Diagnostics *diagnostics) {
    const char *text = NULL;
    const char *trouble = NULL;
    if (is_picture(bytes))
        trouble = _("it is a PDF or a picture");
    else if (Text_starts(bytes.at, "\xD0\xCF\x11\xE0"))
        trouble = _("it is an office file of the old kind, or locked with a password");
    else if (Text_starts(bytes.at, "PK\3\4"))
        trouble = Office_read(arena, bytes, &text);
    if (trouble) {
        Diagnostics_error(diagnostics, (Place){.file = file},
                          Office_is_readable()
                              ? _("Hand in text, CSV, Markdown, LaTeX, HTML, .xlsx, .ods or .docx.")
                              : _("Hand in text, CSV, Markdown, LaTeX or HTML."),
                          _("the answer cannot be read: %s"), trouble);
        return false;
    }
    if (text) {
        if (!add_form(arena, paper, file, text, true))
            add_text(arena, paper, file, Autocorrect_undo(arena, g, text), (Indices){0});
        return true;
    }
    /* A class hands in files of many encodings. */
    Decoded decoded =
        Decode_bytes(arena, bytes, Decode_is_evident(bytes) ? NULL : encoding, file, diagnostics);
    if (decoded.guessed)
        paper->guessed_encoding = decoded.encoding;
    if (decoded.text && !add_form(arena, paper, file, decoded.text, false))
        add_source(arena, paper, file, decoded.text);
    return decoded.text != NULL;
}

void Paper_recognise(Paper *paper, Indices lines, Content content) {
    FOR_EACH (const uint32_t, line, lines)
        paper->at[*line].content = content;
}

uint32_t Paper_line_above(const Paper *paper, uint32_t line) {
    while (line-- > 0)
        if (*paper->at[line].plain)
            return line;
    return NONE;
}

uint32_t Paper_head_above(const Paper *paper, uint32_t line) {
    uint32_t above = Paper_line_above(paper, line);
    bool is_near =
        above != NONE &&
        (above + 1 == line || (above + 2 == line && *Text_skip_spaces(paper->at[line - 1].text)));
    return is_near && PaperLine_is_free(&paper->at[above]) ? above : NONE;
}

static uint32_t apart(uint32_t a, uint32_t b) {
    return MAX(a, b) - MIN(a, b);
}

/* A column may be flush left, flush right or centred. */
static uint32_t distance(Range a, Range b) {
    return MIN(MIN(apart(a.first, b.first), apart(a.end, b.end)),
               apart(a.first + a.end, b.first + b.end) / 2);
}

Strings PaperLine_under(Arena *arena, const PaperLine *row, const PaperLine *head) {
    bool is_by_place = row->is_aligned && head->is_aligned && row->cells.count != head->cells.count;
    Strings cells = {0};
    for (uint32_t i = 0; i < head->cells.count; i++)
        PUSH(arena, cells, i < row->cells.count && !is_by_place ? row->cells.at[i].text : "");
    for (uint32_t i = 0, column = 0; is_by_place && i < row->cells.count && cells.count > 0; i++) {
        const GridCell *cell = &row->cells.at[i];
        while (column + 1 < cells.count && distance(cell->span, head->cells.at[column + 1].span) <
                                               distance(cell->span, head->cells.at[column].span))
            column++;
        cells.at[column] = *cells.at[column]
                               ? Text_format(arena, "%s %s", cells.at[column], cell->text)
                               : cell->text;
    }
    return cells;
}

/* Markdown as GitHub renders it. */
#include "export/writers.h"

#include <string.h>

#include "present/plain.h"

enum { TREE_WIDTH = 100 };

typedef struct {
    Document document;
    const Export *export;
    BlockKind last;
    bool has_begun;
} Markdown;

static void write_text(FILE *out, const char *text) {
    for (const char *at = text; *at; at++) {
        bool starts_link = (*at == ':' && at[1] && at[1] != ' ') ||
                           (*at == '.' && at - text >= 3 && Text_starts(at - 3, "www"));
        /* No backslash keeps an address from becoming a link, but a comment within it does. */
        if (*at == '@')
            fputs("<!-- -->", out);
        if (strchr("\\`*_[]<>#|~&$@", *at) || starts_link)
            fputc('\\', out);
        fputc(*at, out);
    }
}

/* Bold is a lead-in up to its last strong span, or an action in a conflict. */
static void write_line(const Export *export, Arena *arena, Line line, bool may_be_bold) {
    uint32_t bold = 0;
    for (uint32_t i = 0; i < line.count && may_be_bold; i++)
        if (line.at[i].role == ROLE_STRONG || line.at[i].role == ROLE_CLASH)
            bold = i + 1;
    const char *lead = Text_trim(arena, Line_text(arena, (Line){line.at, bold, 0}));
    const char *rest = Line_text(arena, (Line){line.at + bold, line.count - bold, 0});
    if (*lead) {
        fputs("**", export->out);
        write_text(export->out, lead);
        fputs(*rest && *rest != ' ' ? "** " : "**", export->out);
    } else if (may_be_bold) {
        /* What would begin a list, a rule or a block of code. */
        rest = Text_skip_spaces(rest);
        size_t digits = strspn(rest, "0123456789");
        if (rest[digits] && strchr(digits > 0 ? ".)" : "+-=", rest[digits])) {
            fprintf(export->out, "%.*s\\", (int)digits, rest);
            rest += digits;
        }
    }
    write_text(export->out, rest);
}

static void write_row(const Export *export, Arena *arena, const Sheet *sheet, const Line *cells) {
    for (uint32_t column = 0; column < sheet->column_count; column++) {
        fputs("| ", export->out);
        if (cells && cells[column].count > 0)
            write_line(export, arena, cells[column], true);
        fputc(' ', export->out);
    }
    fputs("|\n", export->out);
    Export_check(export);
}

static void write_sheet(const Export *export, const View *v, const Sheet *sheet) {
    write_row(export, v->arena, sheet, sheet->head);
    for (uint32_t column = 0; column < sheet->column_count; column++)
        fputs(column < 32 && (sheet->flush_right >> column & 1) ? "| --: " : "| --- ", export->out);
    fputs("|\n", export->out);
    for (uint32_t row = 0; row < sheet->row_count; row++) {
        Arena *scratch = Arena_new(v->arena);
        write_row(export, scratch, sheet, Sheet_row(sheet, scratch, row));
        Arena_free(scratch);
    }
}

/* The fence is longer than any run of backticks in the names. */
static void write_picture(const Export *export, const View *v, const Block *block) {
    Lines lines = Plain_picture(v, block, TREE_WIDTH);
    const char *fence = "```";
    FOR_EACH (const Line, line, lines)
        while (strstr(Line_text(v->arena, *line), fence))
            fence = Text_format(v->arena, "%s`", fence);
    fprintf(export->out, "%stext\n", fence);
    FOR_EACH (const Line, line, lines)
        fprintf(export->out, "%s\n", Line_text(v->arena, *line));
    fprintf(export->out, "%s\n", fence);
}

static void put(Document *document, const View *v, const Block *block) {
    static const char *const LEADS[] = {[BLOCK_TITLE] = "# ",
                                        [BLOCK_HEADING] = "## ",
                                        [BLOCK_SUBHEADING] = "### ",
                                        [BLOCK_TEXT] = "",
                                        [BLOCK_ITEM] = "- "};
    Markdown *writer = (Markdown *)document;
    const Export *export = writer->export;
    if (block->kind == BLOCK_DIAGRAM && !block->is_wanted)
        return;
    if (writer->has_begun && (block->kind != BLOCK_ITEM || writer->last != BLOCK_ITEM))
        fputc('\n', export->out);
    writer->has_begun = true;
    writer->last = block->kind;
    if (block->kind == BLOCK_SHEET) {
        write_sheet(export, v, block->sheet);
    } else if (block->kind == BLOCK_TREES || block->kind == BLOCK_DIAGRAM) {
        write_picture(export, v, block);
    } else if (block->kind == BLOCK_ROOM) {
        fprintf(export->out, "%s\n", Text_repeat(v->arena, "<br>", block->number));
    } else {
        fputs(block->kind == BLOCK_ITEM && block->number > 0
                  ? Text_format(v->arena, "%u. ", block->number)
                  : LEADS[block->kind],
              export->out);
        write_line(export, v->arena, block->line, !Block_is_heading(block));
        fputc('\n', export->out);
    }
    Export_check(export);
}

Stop Markdown_export(const Export *export) {
    Markdown writer = {.document.put = put, .export = export};
    return Report_write(&writer.document, &export->v, export->report);
}

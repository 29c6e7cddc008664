#include "present/plain.h"

#include "present/figure_sheet.h"
#include "present/show.h"

static Line spaces(const View *v, uint32_t count) {
    return Show_text(v, Text_repeat(v->arena, " ", count));
}

static void put_heading(Plain *plain, const View *v, const Block *block) {
    /* On paper a heading stays one line, for the file names in it. */
    uint32_t width = plain->underlines ? MAX(plain->width, Line_width(block->line)) : plain->width;
    Lines lines = Line_wrap(v, Line_as(CAT(v, block->line), ROLE_STRONG), width);
    FOR_EACH (const Line, line, lines)
        plain->write(plain, *line);
    if (plain->underlines && block->kind != BLOCK_SUBHEADING)
        plain->write(plain,
                     Show_text(v, Text_repeat(v->arena, block->kind == BLOCK_TITLE ? "=" : "-",
                                              MIN(Line_width(block->line), plain->width))));
}

static void put_paragraph(Plain *plain, const View *v, const Block *block) {
    Line label = {0};
    if (block->kind == BLOCK_ITEM)
        label = Show_text(v, block->number > 0 ? Text_format(v->arena, "%4u. ", block->number)
                                               : "  - ");
    uint32_t indent = Line_width(label);
    Lines lines = Line_wrap(v, block->line, plain->width - MIN(indent, plain->width));
    for (uint32_t i = 0; i < lines.count; i++)
        plain->write(plain, CAT(v, i == 0 ? label : spaces(v, indent), lines.at[i]));
}

static void put_row(Plain *plain, const View *v, const Sheet *sheet, const Line *cells) {
    plain->write(plain,
                 CAT(v, spaces(v, 2),
                     Sheet_line(sheet, v, cells, sheet->widths, (Range){0, sheet->column_count})));
}

static void put_head(Plain *plain, const View *v, const Sheet *sheet) {
    if (sheet->parts[0].count > 0) {
        uint32_t left = 0;
        for (uint32_t column = 1; column < sheet->divider; column++)
            left += sheet->widths[column] + Sheet_gap_before(sheet, column + 1);
        plain->write(plain, CAT(v, spaces(v, 2 + sheet->widths[0] + sheet->gap), sheet->parts[0],
                                spaces(v, MAX(left, Line_width(sheet->parts[0]) + 2) -
                                              Line_width(sheet->parts[0])),
                                sheet->parts[1]));
    }
    put_row(plain, v, sheet, sheet->head);
    plain->write(
        plain,
        CAT(v, spaces(v, 2),
            Line_of(v, ROLE_QUIET, Text_repeat(v->arena, "-", Sheet_width(sheet, sheet->widths)))));
}

static void put_sheet(Plain *plain, const View *v, Sheet *sheet) {
    if (sheet->kind == SHEET_PROSE)
        sheet = Sheet_wrapped(sheet, plain->width - 2);
    Sheet_measure(sheet);
    if (sheet->head)
        put_head(plain, v, sheet);
    for (uint32_t row = 0; row < sheet->row_count; row++) {
        View scratch = View_in(*v, Arena_new(v->arena));
        put_row(plain, &scratch, sheet, Sheet_row(sheet, scratch.arena, row));
        Arena_free(scratch.arena);
    }
}

/* Side by side if they fit, and else one above the other. */
static Lines trees_of(const View *v, const Block *block, uint32_t width) {
    enum { GAP = 5 };
    Lines lines = {0};
    uint32_t left = 0;
    for (uint32_t i = 0; i < block->number; i++) {
        const Sheet *tree = TreePicture_sheet(v, &block->trees[i], NULL);
        uint32_t captioned = block->captions[i].count > 0;
        uint32_t needed = MAX(tree->widths[0], Line_width(block->captions[i]));
        if (left + needed > width && i > 0) {
            PUSH(v->arena, lines, {0});
            left = 0;
        }
        uint32_t top = left == 0 ? lines.count : 0;
        for (uint32_t row = 0; row < tree->row_count + captioned; row++) {
            if (top + row == lines.count)
                PUSH(v->arena, lines, {0});
            Line before = lines.at[top + row];
            lines.at[top + row] =
                CAT(v, before, spaces(v, left - MIN(left, Line_width(before))),
                    row < captioned ? block->captions[i] : tree->cells.at[row - captioned]);
        }
        left += needed + GAP;
    }
    return lines;
}

Lines Plain_picture(const View *v, const Block *block, uint32_t width) {
    if (block->kind == BLOCK_TREES)
        return trees_of(v, block, width);
    const Sheet *sheet = FigureSheet_make(
        v, (Line){0}, block->draw(v, (Drawing){.is_in_cells = true, .is_whole = true}));
    Lines lines = {0};
    for (uint32_t row = 0; row < sheet->row_count; row++)
        PUSH(v->arena, lines, *Sheet_row(sheet, v->arena, row));
    return lines;
}

static void put(Document *document, const View *v, const Block *block) {
    Plain *plain = (Plain *)document;
    if (block->kind == BLOCK_DIAGRAM && !block->is_wanted)
        return;
    bool joins =
        plain->last == BLOCK_SUBHEADING || (block->kind == BLOCK_ITEM && plain->last == BLOCK_ITEM);
    if (plain->has_begun && (!joins || Block_is_heading(block)))
        plain->write(plain, (Line){0});
    plain->has_begun = true;
    plain->last = block->kind;
    if (Block_is_heading(block)) {
        put_heading(plain, v, block);
    } else if (Block_is_line(block)) {
        put_paragraph(plain, v, block);
    } else if (block->kind == BLOCK_SHEET) {
        put_sheet(plain, v, block->sheet);
    } else if (block->kind != BLOCK_ROOM) {
        Lines lines = Plain_picture(v, block, plain->width - 2);
        FOR_EACH (const Line, line, lines)
            plain->write(plain, CAT(v, spaces(v, 2), *line));
    }
    for (uint32_t i = 0; block->kind == BLOCK_ROOM && i < block->number; i++)
        plain->write(plain, (Line){0});
}

Plain Plain_make(void (*write)(Plain *plain, Line line), uint32_t width, bool underlines) {
    return (Plain){.document.put = put, .write = write, .width = width, .underlines = underlines};
}

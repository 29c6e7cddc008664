#include "read/markup/flat_text.h"

enum { MOST_COLUMNS = 2000, MOST_ROWS = 100000 };

FlatText FlatText_make(Arena *arena) {
    return (FlatText){.arena = arena, .text = Buffer_make(arena), .open = Buffer_make(arena)};
}

static void add_line(FlatText *flat, const char *text, uint32_t line) {
    Buffer_add(&flat->text, text);
    Buffer_add(&flat->text, "\n");
    PUSH(flat->arena, flat->lines, line);
    for (; *text; text++)
        if (*text == '\n')
            PUSH(flat->arena, flat->lines, line);
}

void FlatText_break(FlatText *flat) {
    if (flat->is_in_table) {
        Buffer_add(&flat->open, "\n");
        return;
    }
    add_line(flat, Buffer_text(&flat->open), flat->line);
    flat->open.bytes.count = 0;
}

void FlatText_add_picture(FlatText *flat) {
    if (flat->open.bytes.count > 0)
        FlatText_break(flat);
    Buffer_add(&flat->open, PICTURE_SIGN);
    FlatText_break(flat);
}

const char *FlatText_at(const FlatText *flat, uint32_t row, uint32_t column) {
    Strings cells = row < flat->rows.count ? flat->rows.at[row].cells : (Strings){0};
    return column < cells.count ? cells.at[column] : NULL;
}

void FlatText_fill(FlatText *flat, Area area, const char *text) {
    for (uint32_t row = area.row; row - area.row < area.height && row < MOST_ROWS; row++) {
        while (flat->rows.count <= row)
            PUSH(flat->arena, flat->rows, {.line = flat->line});
        Strings *cells = &flat->rows.at[row].cells;
        for (uint32_t column = area.column;
             column - area.column < area.width && column < MOST_COLUMNS; column++) {
            while (cells->count <= column)
                PUSH(flat->arena, *cells, NULL);
            cells->at[column] = text;
            Budget_spend(Arena_budget(flat->arena), 1);
        }
    }
}

const char *FlatText_take_cell(FlatText *flat) {
    char *text = Text_copy(flat->arena, Buffer_text(&flat->open), flat->open.bytes.count);
    for (char *tab = strchr(text, '\t'); tab; tab = strchr(tab, '\t'))
        *tab = ' ';
    Strings lines = Text_split(flat->arena, text, '\n');
    Strings filled = {0};
    FOR_EACH (const char *, line, lines)
        if (*Text_skip_spaces(*line))
            PUSH(flat->arena, filled, Text_trim(flat->arena, *line));
    flat->open.bytes.count = 0;
    return Text_join(flat->arena, filled, "; ");
}

void FlatText_end_cell(FlatText *flat) {
    const char *text = FlatText_take_cell(flat);
    if (*text)
        FlatText_fill(flat, flat->cell, text);
    flat->cell.column += MIN(flat->cell.width, MOST_COLUMNS);
    flat->cell.width = 0;
}

void FlatText_end_row(FlatText *flat, uint32_t height) {
    FlatText_end_cell(flat);
    flat->cell = (Area){.row = MIN(flat->cell.row + MIN(height, MOST_ROWS), MOST_ROWS)};
}

void FlatText_begin_table(FlatText *flat) {
    FlatText_end_table(flat);
    if (flat->open.bytes.count > 0)
        FlatText_break(flat);
    flat->is_in_table = true;
}

/* A title that is merged across the table is written once. A short text is no title: a spreadsheet
 * stores the row "2, 2" as one cell that is repeated. */
static void write_row(FlatText *flat, FlatRow row, uint32_t width) {
    enum { SHORTEST_TITLE = 4 };
    Strings cells = row.cells;
    bool is_title =
        cells.count > 1 && cells.at[0] == LAST(cells) && strlen(LAST(cells)) >= SHORTEST_TITLE;
    Buffer line = Buffer_make(flat->arena);
    for (uint32_t column = 0; column < (is_title ? 1 : width) && cells.count > 0; column++) {
        Buffer_add(&line, column > 0 ? "\t" : "");
        Buffer_add(&line, column < cells.count && cells.at[column] ? cells.at[column] : "");
    }
    add_line(flat, Buffer_text(&line), row.line);
}

void FlatText_end_table(FlatText *flat) {
    if (!flat->is_in_table)
        return;
    FlatText_end_cell(flat);
    uint32_t width = 0;
    FOR_EACH (const FlatRow, row, flat->rows)
        width = MAX(width, row->cells.count);
    FOR_EACH (const FlatRow, row, flat->rows)
        write_row(flat, *row, width);
    add_line(flat, "", flat->line);
    flat->rows.count = 0;
    flat->cell = (Area){0};
    flat->is_in_table = false;
}

const char *FlatText_finish(FlatText *flat) {
    FlatText_end_table(flat);
    FlatText_break(flat);
    return Buffer_text(&flat->text);
}

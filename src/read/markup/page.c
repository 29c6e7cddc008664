#include "read/markup/page.h"

enum { MOST_COLUMNS = 2000, MOST_ROWS = 100000 };

Page Page_make(Arena *arena) {
    return (Page){.arena = arena, .text = Buffer_make(arena), .open = Buffer_make(arena)};
}

void Page_break(Page *page) {
    if (page->is_in_table) {
        Buffer_add(&page->open, "\n");
        return;
    }
    Buffer_add(&page->text, Buffer_text(&page->open));
    Buffer_add(&page->text, "\n");
    page->open.bytes.count = 0;
}

const char *Page_at(const Page *page, uint32_t row, uint32_t column) {
    return row < page->rows.count && column < page->rows.at[row].count
               ? page->rows.at[row].at[column]
               : NULL;
}

void Page_fill(Page *page, Area area, const char *text) {
    for (uint32_t row = area.row; row - area.row < area.height && row < MOST_ROWS; row++) {
        while (page->rows.count <= row)
            PUSH(page->arena, page->rows, {0});
        Strings *cells = &page->rows.at[row];
        for (uint32_t column = area.column;
             column - area.column < area.width && column < MOST_COLUMNS; column++) {
            while (cells->count <= column)
                PUSH(page->arena, *cells, NULL);
            cells->at[column] = text;
            Budget_spend(Arena_budget(page->arena), 1);
        }
    }
}

const char *Page_take_cell(Page *page) {
    char *text = Text_copy(page->arena, Buffer_text(&page->open), page->open.bytes.count);
    for (char *tab = strchr(text, '\t'); tab; tab = strchr(tab, '\t'))
        *tab = ' ';
    Strings lines = Text_split(page->arena, text, '\n');
    Strings filled = {0};
    FOR_EACH (const char *, line, lines)
        if (*Text_skip_spaces(*line))
            PUSH(page->arena, filled, Text_trim(page->arena, *line));
    page->open.bytes.count = 0;
    return Text_join(page->arena, filled, "; ");
}

void Page_end_cell(Page *page) {
    const char *text = Page_take_cell(page);
    if (*text)
        Page_fill(page, page->cell, text);
    page->cell.column += MIN(page->cell.width, MOST_COLUMNS);
    page->cell.width = 0;
}

void Page_end_row(Page *page, uint32_t height) {
    Page_end_cell(page);
    page->cell = (Area){.row = MIN(page->cell.row + MIN(height, MOST_ROWS), MOST_ROWS)};
}

void Page_begin_table(Page *page) {
    Page_end_table(page);
    if (page->open.bytes.count > 0)
        Page_break(page);
    page->is_in_table = true;
}

/* A title that is merged across the table is written once. */
static void write_row(Page *page, Strings cells, uint32_t width) {
    bool is_title = cells.count > 1 && cells.at[0] == LAST(cells);
    for (uint32_t column = 0; column < (is_title ? 1 : width) && cells.count > 0; column++) {
        Buffer_add(&page->text, column > 0 ? "\t" : "");
        Buffer_add(&page->text, column < cells.count && cells.at[column] ? cells.at[column] : "");
    }
    Buffer_add(&page->text, "\n");
}

void Page_end_table(Page *page) {
    if (!page->is_in_table)
        return;
    Page_end_cell(page);
    uint32_t width = 0;
    FOR_EACH (const Strings, row, page->rows)
        width = MAX(width, row->count);
    FOR_EACH (const Strings, row, page->rows)
        write_row(page, *row, width);
    Buffer_add(&page->text, "\n");
    page->rows.count = 0;
    page->cell = (Area){0};
    page->is_in_table = false;
}

const char *Page_finish(Page *page) {
    Page_end_table(page);
    Page_break(page);
    return Buffer_text(&page->text);
}

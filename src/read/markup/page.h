/* Puts the paragraphs and tables of any format into plain text, with a tab between two cells. */
#ifndef LRTUTOR_READ_MARKUP_PAGE_H
#define LRTUTOR_READ_MARKUP_PAGE_H

#include "base/text.h"

/* A cell may be merged over several columns and rows. */
typedef struct {
    uint32_t row;
    uint32_t column;
    uint32_t height;
    uint32_t width;
} Area;

typedef struct {
    Arena *arena;
    Buffer text;
    Buffer open;       /* the paragraph or the cell at hand */
    VEC(Strings) rows; /* of the table at hand; NULL stands where there is no cell */
    Area cell;         /* the one at hand */
    bool is_in_table;
} Page;

Page Page_make(Arena *arena);

/* Ends a line. In a cell, it parts two entries. */
void Page_break(Page *page);

/* Gives the text of a cell of the table at hand, or NULL. */
const char *Page_at(const Page *page, uint32_t row, uint32_t column);

/* Writes the text into each cell of the area. */
void Page_fill(Page *page, Area area, const char *text);

/* Takes the text at hand as that of a cell, with a semicolon between its lines. */
const char *Page_take_cell(Page *page);

/* Ends the cell at hand, if it has a width, and goes on to the next column. */
void Page_end_cell(Page *page);

void Page_end_row(Page *page, uint32_t height);

/* A table that only frames another is passed over. */
void Page_begin_table(Page *page);

void Page_end_table(Page *page);

const char *Page_finish(Page *page);

#endif

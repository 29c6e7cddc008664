/* The paragraphs and tables of any format as plain text, with a tab between two cells. */
#ifndef LRTUTOR_READ_MARKUP_FLAT_TEXT_H
#define LRTUTOR_READ_MARKUP_FLAT_TEXT_H

#include "base/text.h"

/* A line that begins with this sign stands for a picture or a drawing. */
#define PICTURE_SIGN "\uFFFC"

/* A cell may be merged over several columns and rows. */
typedef struct {
    uint32_t row;
    uint32_t column;
    uint32_t height;
    uint32_t width;
} Area;

typedef struct {
    Strings cells; /* NULL stands where there is no cell */
    uint32_t line;
} FlatRow;

typedef struct {
    Arena *arena;
    Buffer text;
    Indices lines;     /* by line of the text: the line of the source that it comes from */
    uint32_t line;     /* of the source, as its reader moves on; 0 if the source has no lines */
    Buffer open;       /* the paragraph or the cell at hand */
    VEC(FlatRow) rows; /* of the table at hand */
    Area cell;         /* the one at hand */
    bool is_in_table;
} FlatText;

FlatText FlatText_make(Arena *arena);
/* Ends a line. In a cell, it parts two entries. */
void FlatText_break(FlatText *flat);
/* Puts a picture into the cell at hand, or else on a line of its own. */
void FlatText_add_picture(FlatText *flat);
/* Gives the text of a cell of the table at hand, or NULL. */
const char *FlatText_at(const FlatText *flat, uint32_t row, uint32_t column);
/* Writes the text into each cell of the area. */
void FlatText_fill(FlatText *flat, Area area, const char *text);
/* Takes the text at hand as that of a cell, with a semicolon between its lines. */
const char *FlatText_take_cell(FlatText *flat);
/* Ends the cell at hand, if it has a width, and goes on to the next column. */
void FlatText_end_cell(FlatText *flat);
void FlatText_end_row(FlatText *flat, uint32_t height);
/* A table that only frames another is passed over. */
void FlatText_begin_table(FlatText *flat);
void FlatText_end_table(FlatText *flat);
const char *FlatText_finish(FlatText *flat);

#endif

/* The parsing table as a sheet. */
#ifndef LRTUTOR_TOPICS_TABLE_TABLE_SHEET_H
#define LRTUTOR_TOPICS_TABLE_TABLE_SHEET_H

#include "present/sheet.h"

/* Shows these rows of the table as it is at the view's step; with no `rows`, all of them. */
Sheet *TableSheet_make(const View *v, Indices rows);

/* Gives the same sheet with only these rows. */
Sheet *TableSheet_excerpt(const Sheet *table, Indices rows);

/* Brings the cell into view. With `is_goto`, its column is a symbol of the GOTO part. */
void TableSheet_focus(Sheet *table, Cell cell, bool is_goto);
/* Shows only the heads of the rows and of the columns, for the table to be filled in by hand. */
Sheet *TableSheet_blank(const View *v, bool is_for_exam);

/* Marks the entries that the other table lacks. `other_rows` has one for each row of the sheet. */
void TableSheet_compare(Sheet *table, const Construction *other, Indices other_rows);

/* True if it gives productions by their numbers alone. */
bool TableSheet_is_bare(const Sheet *table);

/* True if the table is shown with the lookaheads as its rows. */
bool TableSheet_is_turned(const View *v);

#endif

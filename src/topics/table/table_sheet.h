/* The parsing table as a sheet. */
#ifndef LRTUTOR_TOPICS_TABLE_TABLE_SHEET_H
#define LRTUTOR_TOPICS_TABLE_TABLE_SHEET_H

#include "present/sheet.h"

/* With no `rows`, all of them. */
Sheet *TableSheet_make(const View *v, Indices rows);
void TableSheet_focus(Sheet *table, Cell cell, bool is_goto);
/* The head and the row names only. */
Sheet *TableSheet_blank(const View *v, bool names_lookaheads);

/* Marks the entries that the other table lacks. `other_rows` has one for each row of the sheet. */
void TableSheet_compare(Sheet *table, const Construction *other, Indices other_rows);

#endif

/* The parsing table. `subjects` holds its rows, and `columns` the lookaheads that have a column;
 * in an LL table by lookahead, the two change places on the page. */
#ifndef LRTUTOR_PRESENT_SHEET_TABLE_H
#define LRTUTOR_PRESENT_SHEET_TABLE_H

#include "present/sheet.h"

/* With no `rows`, all of them. */
Sheet *Sheets_table(const View *v, Indices rows);
void Sheets_focus_table(Sheet *table, Cell cell, bool is_goto);
/* The head and the row names only. */
Sheet *Sheets_blank_table(const View *v, bool names_lookaheads);

#endif

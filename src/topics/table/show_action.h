/* How the rows, cells and actions of a table are written. */
#ifndef LRTUTOR_TOPICS_TABLE_SHOW_ACTION_H
#define LRTUTOR_TOPICS_TABLE_SHOW_ACTION_H

#include "present/line.h"

Line Show_action(const View *v, Action action);

/* A state's number, or a nonterminal. */
Line Show_row(const View *v, RowId row);

/* "ACTION[2, c]", "M[A, bc]" or "GOTO[2, A]". */
Line Show_cell(const View *v, Cell cell);

Line Show_cell_of(const View *v, EntryId entry);

/* "s5 and r2" */
Line Show_actions(const View *v, Indices entries);

/* "ACTION[2, c] = s5" */
Line Show_entry(const View *v, EntryId entry);

#endif

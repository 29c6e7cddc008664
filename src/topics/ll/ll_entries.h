/* Why an LL table has each of its entries. */
#ifndef LRTUTOR_TOPICS_LL_LL_ENTRIES_H
#define LRTUTOR_TOPICS_LL_LL_ENTRIES_H

#include "present/line.h"
#include "topics/table/table_marks.h"

Line LlEntries_reason(const View *v, EntryId entry, Line result);
Facts LlEntries_premises(const View *v, EntryId entry);

/* Tells a student why the entry belongs in their table. */
Line LlEntries_why_it_belongs(const View *v, const TableMarks *marks, EntryId entry);

/* Tells a student why an action that they wrote does not belong in its cell. */
Line LlEntries_why_it_does_not(const View *v, const TableMistake *mistake, WrittenAction action,
                               Line column);

/* "FIRST(x y · FOLLOW(A)) = {a, b}": the columns under which the production goes in that row. */
Line LlEntries_columns(const View *v, RowId row, ProductionId p);

#endif

/* Why an LR table has each of its entries. */
#ifndef LRTUTOR_TOPICS_LR_LR_ENTRIES_H
#define LRTUTOR_TOPICS_LR_LR_ENTRIES_H

#include "present/line.h"
#include "topics/table/table_marks.h"

/* `result` is the cell with its action. */
Line LrEntries_reason(const View *v, EntryId entry, Line result);

Facts LrEntries_premises(const View *v, EntryId entry);

/* Tells a student why the entry belongs in their table, in their own names for the states. */
Line LrEntries_why_it_belongs(const View *v, const TableMarks *marks, EntryId entry);

/* Tells a student why an action that they wrote does not belong in its cell. */
Line LrEntries_why_it_does_not(const View *v, const TableMistake *mistake, WrittenAction action,
                               Line column);

#endif

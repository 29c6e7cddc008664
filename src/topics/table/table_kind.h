/* What an LL table and an LR table each say for themselves. The rest of this folder, and the
 * explanation of conflicts, is the same for both. */
#ifndef LRTUTOR_TOPICS_TABLE_TABLE_KIND_H
#define LRTUTOR_TOPICS_TABLE_TABLE_KIND_H

#include "present/document.h"
#include "topics/table/table_marks.h"

typedef struct TableKind {
    const char *row_word; /* for scripts, so it is not translated */
    /* "11 states" */
    Line (*size)(const View *v, uint32_t rows);

    /* Says why the entry is put in. `result` is the cell with its action. */
    Line (*entry_reason)(const View *v, EntryId entry, Line result);
    Facts (*entry_premises)(const View *v, EntryId entry);

    /* Tell a student why an entry belongs in their table, and why what they wrote does not. */
    Line (*why_entry_belongs)(const View *v, const TableMarks *marks, EntryId entry);
    Line (*why_action_does_not)(const View *v, const TableMistake *mistake, WrittenAction action,
                                Line column);

    /* Says where the parser is when it uses the row, without the row's name: "after a c". */
    Line (*place_of_row)(const View *v, RowId row);
    /* Says in the list of conflicts where this one is met. */
    Line (*conflict_note)(const View *v, Cell cell);
    /* These write the parts of a conflict's explanation: what clashes, why, and what to try. */
    void (*write_clash)(Document *d, const View *v, const Explanation *x);
    void (*write_cause)(Document *d, const View *v, const Explanation *x);
    void (*write_advice)(Document *d, const View *v, const Explanation *x);
} TableKind;

static inline const TableKind *TableKind_of(const View *v) {
    return Method_of_table(v->c->method)->table;
}

#endif

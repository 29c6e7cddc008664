/* What the reading of a table's head and of its rows share. */
#ifndef LRTUTOR_READ_WORK_TABLE_READER_H
#define LRTUTOR_READ_WORK_TABLE_READER_H

#include "read/text/grid.h"
#include "read/work/written_table.h"

/* Stands for a column in which the names of the rows are repeated. */
#define NAMES_AGAIN (NONE - 1)
/* Stands for a column whose head is a word, and no symbol. */
#define REMARKS (NONE - 2)

typedef struct {
    Arena *arena;
    TableSyntax syntax;
    const Paper *paper;
    Diagnostics *diagnostics;
    Strings lines; /* of the paper, blank where they are not to be read */
    GridStyle style;
    uint32_t head_line;
    GridRow head;
    uint32_t name_column;         /* that names the rows; it changes places with the first */
    const char *guessed_encoding; /* until a cell shows that the guess matters */
    Indices column_of;            /* by cell of the head; NONE for one that is passed over */
    bool is_below; /* the head is that of a second table, whose rows go on with the first's */
    Pool headings; /* of the columns so far */
    WrittenTable *table;
} TableReader;

static inline bool TableReader_is_ll(const TableReader *r) {
    return r->syntax.top_down;
}

static inline Writing TableReader_writing(const TableReader *r, const char *text) {
    Writing s = Writing_at(r->syntax.writing, text);
    s.joins_numbers = true;
    return s;
}

#endif

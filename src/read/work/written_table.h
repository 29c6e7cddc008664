/* A parsing table as a student hands it in. */
#ifndef LRTUTOR_READ_WORK_WRITTEN_TABLE_H
#define LRTUTOR_READ_WORK_WRITTEN_TABLE_H

#include "read/answer/written_action.h"
#include "read/work/paper.h"

/* What a row or a column is named after. */
typedef struct {
    SymbolId symbol;  /* a nonterminal, or NONE */
    Terminals string; /* a lookahead. With neither, it is the one ACTION column of LR(0) */
    uint32_t context; /* the 2 of A₂, in a full LL table */
} Heading;

typedef struct {
    const char *name;  /* as written */
    const char *state; /* in an LR table: the plain form of the name */
    Heading heading;   /* in an LL table */
    bool is_misnamed;  /* its productions tell the heading, and its name is another's */
} WrittenRow;

typedef struct {
    const char *name;
    Heading heading;
} WrittenColumn;

/* One that is not empty. */
typedef struct {
    uint32_t row;
    uint32_t column;
    const char *text;
    VEC(WrittenAction) actions;
    bool unreadable;
} WrittenCell;

typedef struct {
    VEC(WrittenRow) rows;
    VEC(WrittenColumn) columns;
    VEC(WrittenCell) cells;
    bool by_state;          /* it has one ACTION column */
    bool by_lookahead;      /* an LL table whose rows are lookaheads */
    const char *own_accept; /* the word that is taken for accept, or NULL */
    Strings remarks;        /* the columns that are passed over */
    const char *end_marker; /* the head that is taken for it, or NULL */
    Indices lines;          /* of the paper */
} WrittenTable;

typedef struct {
    Writing writing;
    bool top_down; /* it is an LL table */
    uint32_t k;
    bool has_contexts; /* it is a full one */
    bool is_exact;     /* no word is guessed at */
} TableSyntax;

/* Tells whether the cell is empty, or has only a sign for that, such as a dash. */
bool WrittenTable_is_blank(const char *cell);

/* These fill a table whose columns and rows are known apart. */
bool WrittenTable_heading(TableSyntax syntax, const char *text, Heading *heading);
/* Gives the row's number, or NONE if that is no name of one. With `may_repeat`, a name that is
 * known is that row again. */
uint32_t WrittenTable_add_row(WrittenTable *table, TableSyntax syntax, const char *name,
                              bool may_repeat);
void WrittenTable_add_cell(WrittenTable *table, TableSyntax syntax, uint32_t row, uint32_t column,
                           const char *text);

/* Reads the first table among the free ones of these lines, or gives NULL. If there are errors, it
 * has just the lines that it seems to take. They count only if no table follows, since other work
 * may look like one. */
const WrittenTable *WrittenTable_read(Arena *arena, TableSyntax syntax, const Paper *paper,
                                      Range lines, Diagnostics *diagnostics);

#endif

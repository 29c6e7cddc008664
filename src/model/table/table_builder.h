/* Fills a table row by row, and notices the cells that get more than one action. */
#ifndef LRTUTOR_MODEL_TABLE_TABLE_BUILDER_H
#define LRTUTOR_MODEL_TABLE_TABLE_BUILDER_H

#include "model/table/table.h"

typedef struct {
    EntryId last; /* one of an earlier row means that the cell is still empty */
    EntryId shift;
    bool crowded;
} CellNote;

typedef struct {
    Arena *scratch;
    History *history;
    const Grammar *g;
    Lookaheads *la;
    Table *table;
    EntryId row_start;
    VEC(CellNote) notes; /* by column */
    Indices previous;    /* by entry of this row: the one before it in its cell */
    Indices crowded;     /* columns */
    Indices in_cell;
    Indices columns;
} TableBuilder;

TableBuilder TableBuilder_begin(History *history, const Grammar *g, Lookaheads *la, bool by_state);
/* A shift that the cell has already is not put in again. */
void TableBuilder_put(TableBuilder *b, uint32_t column, Action action, uint32_t cause);
void TableBuilder_put_all(TableBuilder *b, SetId columns, Action action, uint32_t cause);
void TableBuilder_end_row(TableBuilder *b);
const Table *TableBuilder_end(TableBuilder *b);

/* The fact is the number of the conflict. */
extern const StepKind STEP_RESOLVE;

/* Settles the next conflict, once all rows are filled. */
void TableBuilder_resolve(TableBuilder *b, EntryId winner);

/* The fact is the entry. The cause is its item, or in an LL table its production. */
extern const StepKind STEP_ENTRY;

#endif

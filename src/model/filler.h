/* Fills a table row by row, and notices the cells that get more than one action. */
#ifndef LRTUTOR_MODEL_FILLER_H
#define LRTUTOR_MODEL_FILLER_H

#include "model/table.h"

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
} Filler;

Filler Filler_begin(History *history, const Grammar *g, Lookaheads *la, bool by_state);
/* A shift that the cell has already is not put in again. */
void Filler_put(Filler *filler, uint32_t column, Action action, uint32_t cause);
void Filler_put_all(Filler *filler, SetId columns, Action action, uint32_t cause);
void Filler_end_row(Filler *filler);
const Table *Filler_end(Filler *filler);

/* Settles what precedence can in one cell, whose entries are in the order of Table_sort. */
void Precedence_settle(Filler *filler, Cell cell, Indices entries);

#endif

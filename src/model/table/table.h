/* A parsing table, LR or LL, as the list of its entries, row after row.
 *
 * A row is a state, or in an LL table a nonterminal counted from 0. The column of a GOTO entry is
 * a symbol, and that of any other a lookahead. An LR(0) table with one action a state has its
 * actions under the empty lookahead, and a GOTO entry for every symbol. */
#ifndef LRTUTOR_MODEL_TABLE_TABLE_H
#define LRTUTOR_MODEL_TABLE_TABLE_H

#include "model/history/history.h"
#include "model/sets/lookahead.h"

typedef uint32_t RowId;
typedef uint32_t EntryId;

typedef enum { ACTION_SHIFT, ACTION_REDUCE, ACTION_ACCEPT, ACTION_GOTO, ACTION_PREDICT } ActionKind;

typedef struct {
    ActionKind kind;
    uint32_t target; /* a state or a production */
} Action;

typedef VEC(Action) Actions;

typedef struct {
    RowId row;
    LookaheadId column;
} Cell;

typedef struct {
    uint32_t column;
    unsigned kind : 3;
    unsigned struck : 1; /* by precedence, at some step */
    unsigned target : 28;
    StepId born;
} Entry;

typedef enum { WINNER_SHIFT, WINNER_REDUCE, WINNER_NEITHER } Winner;

/* A choice between shift and reduce that precedence made. Between two reductions, which only Happy
 * settles, the earlier one takes the place of the shift. */
typedef struct {
    Cell cell;
    EntryId shift;
    EntryId reduce;
    Winner winner;
    StepId born;
} Settlement;

/* The choice that the usual rule makes in a conflict. */
typedef struct {
    EntryId winner;
    StepId born;
} Resolution;

typedef struct {
    bool by_state;
    Indices row_starts; /* and the end of the last row */
    VEC(Entry) entries;
    VEC(Settlement) settlements;
    Indices settlement_rows;
    VEC(Cell) conflicts;         /* the cells that keep more than one action */
    VEC(Resolution) resolutions; /* one for each conflict, or none at all */
    Indices columns;             /* the lookaheads that head a column, in order */
    uint32_t *position;          /* by lookahead: its place in `columns` */
} Table;

static inline uint32_t Table_row_count(const Table *table) {
    return table->row_starts.count - 1;
}

static inline Range Table_row(const Table *table, RowId row) {
    return (Range){table->row_starts.at[row], table->row_starts.at[row + 1]};
}

static inline Action Table_action(const Table *table, EntryId entry) {
    return (Action){(ActionKind)table->entries.at[entry].kind, table->entries.at[entry].target};
}

/* Within one cell a shift has only one state to go to, so any two shifts are the same. */
static inline bool Action_equal(Action a, Action b) {
    return a.kind == b.kind && (a.kind == ACTION_SHIFT || a.target == b.target);
}

/* Gives the cell in which the entry stands. */
Cell Table_cell_of(const Table *table, EntryId entry);
/* Fills `entries` with those of an action cell: a shift first, then by production. */
void Table_find(Arena *arena, const Table *table, Cell cell, bool with_struck, Indices *entries);
/* NONE if the cell is empty. */
EntryId Table_find_goto(const Table *table, RowId row, SymbolId symbol);
/* The settlement that strikes the entry out, or NONE. */
uint32_t Table_settlement_of(const Table *table, EntryId entry);

/* Gives the resolution of the conflict in the cell, or NULL. */
const Resolution *Table_resolution(const Table *table, Cell cell);

/* Gives the resolution that keeps another action of the entry's cell, or NULL. */
const Resolution *Table_resolution_against(const Table *table, EntryId entry);

/* Puts the entries of one cell in the order of Table_find. */
void Table_sort(const Table *table, Indices *entries);

#endif

#include "model/filler.h"

Filler Filler_begin(History *history, const Grammar *g, Lookaheads *la, bool by_state) {
    Table *table = NEW(history->arena, Table);
    table->by_state = by_state;
    PUSH(history->arena, table->row_starts, 0);
    History_open(history, PHASE_TABLE);
    return (Filler){
        .scratch = Arena_new(history->arena), .history = history, .g = g, .la = la, .table = table};
}

static bool is_in_this_row(const Filler *f, EntryId entry) {
    return entry != NONE && entry >= LAST(f->table->row_starts);
}

static CellNote *note_for(Filler *f, LookaheadId column) {
    while (f->notes.count <= column)
        PUSH(f->scratch, f->notes, {NONE, NONE, false});
    return &f->notes.at[column];
}

void Filler_put(Filler *f, uint32_t column, Action action, uint32_t cause) {
    EntryId entry = f->table->entries.count;
    EntryId previous = NONE;
    if (action.kind != ACTION_GOTO) {
        CellNote *note = note_for(f, column);
        if (action.kind == ACTION_SHIFT && is_in_this_row(f, note->shift))
            return;
        if (is_in_this_row(f, note->last))
            previous = note->last;
        if (previous != NONE && !note->crowded) {
            note->crowded = true;
            PUSH(f->scratch, f->crowded, column);
        }
        note->last = entry;
        if (action.kind == ACTION_SHIFT)
            note->shift = entry;
    }
    PUSH(f->scratch, f->previous, previous);
    StepId step = History_record(f->history, STEP_ENTRY, entry, cause);
    PUSH(f->history->arena, f->table->entries,
         {column, action.kind & 7U, false, action.target & 0xFFFFFFFU, step});
}

void Filler_put_all(Filler *f, SetId columns, Action action, uint32_t cause) {
    if (f->la->k == 1) {
        FOR_EACH_MEMBER (column, f->la->sets, columns)
            Filler_put(f, column, action, cause);
        return;
    }
    /* Longer strings are numbered as they turned up, and a row should fill from left to right. */
    Arena *scratch = Arena_new(f->scratch);
    Indices sorted = Lookaheads_sorted(scratch, f->la, columns);
    FOR_EACH (const LookaheadId, column, sorted)
        Filler_put(f, *column, action, cause);
    Budget_spend(Arena_budget(scratch), (uint64_t)sorted.count * 4);
    Arena_free(scratch);
}

static void gather_cell(Filler *f, LookaheadId column) {
    Indices *entries = &f->in_cell;
    entries->count = 0;
    for (EntryId entry = f->notes.at[column].last; entry != NONE;
         entry = f->previous.at[entry - LAST(f->table->row_starts)])
        PUSH(f->scratch, *entries, entry);
    Indices_reverse(entries);
}

static void judge_cell(Filler *f, Cell cell) {
    gather_cell(f, cell.column);
    if (!f->table->by_state && is_in_this_row(f, f->notes.at[cell.column].shift)) {
        Table_sort(f->table, &f->in_cell);
        Precedence_settle(f, cell, f->in_cell);
    }
    uint32_t standing = 0;
    FOR_EACH (const EntryId, entry, f->in_cell)
        standing += !f->table->entries.at[*entry].struck;
    if (standing > 1)
        PUSH(f->history->arena, f->table->conflicts, cell);
    f->notes.at[cell.column].crowded = false;
}

void Filler_end_row(Filler *f) {
    FOR_EACH (const LookaheadId, column, f->crowded)
        judge_cell(f, (Cell){Table_row_count(f->table), *column});
    Budget_spend(Arena_budget(f->scratch), 1 + f->previous.count / 4);
    f->crowded.count = 0;
    f->previous.count = 0;
    PUSH(f->history->arena, f->table->row_starts, f->table->entries.count);
    History_end_group(f->history);
}

/* With one symbol of lookahead every terminal has a column; with more, the strings in use. */
static SetId column_heads(Filler *f) {
    if (f->table->by_state)
        return f->la->only_empty;
    for (LookaheadId column = 0; column < Lookaheads_count(f->la); column++)
        if (f->la->k == 1 ? column <= f->g->end : note_for(f, column)->last != NONE)
            Sets_put(f->la->sets, column);
    return Sets_finish(f->la->sets);
}

const Table *Filler_end(Filler *f) {
    Table *table = f->table;
    table->columns = Lookaheads_sorted(f->history->arena, f->la, column_heads(f));
    table->position = Arena_nones(f->history->arena, Lookaheads_count(f->la));
    for (uint32_t i = 0; i < table->columns.count; i++)
        table->position[table->columns.at[i]] = i;
    History_close(f->history, PHASE_TABLE);
    Arena_free(f->scratch);
    return table;
}

#include "model/filler.h"

static void make_notes(Filler *f) {
    while (f->notes.count < Lookaheads_count(f->la))
        PUSH(f->scratch, f->notes, {NONE, NONE, false});
}

Filler Filler_begin(History *history, const Grammar *g, Lookaheads *la, bool by_state) {
    Table *table = NEW(history->arena, Table);
    table->by_state = by_state;
    PUSH(history->arena, table->row_starts, 0);
    History_open(history, PHASE_TABLE);
    Filler f = {
        .scratch = Arena_new(history->arena), .history = history, .g = g, .la = la, .table = table};
    make_notes(&f);
    return f;
}

static bool is_in_this_row(const Filler *f, EntryId entry) {
    return entry != NONE && entry >= f->row_start;
}

/* The caller has made room for it. */
static inline void add_entry(Filler *f, uint32_t column, Action action, StepId born) {
    EntryId entry = f->table->entries.count++;
    f->table->entries.at[entry] =
        (Entry){column, action.kind & 7U, false, action.target & 0xFFFFFFFU, born};
    if (action.kind == ACTION_GOTO)
        return;
    CellNote *note = &f->notes.at[column];
    if (is_in_this_row(f, note->last) && !note->crowded) {
        note->crowded = true;
        PUSH(f->scratch, f->crowded, column);
    }
    note->last = entry;
    if (action.kind == ACTION_SHIFT)
        note->shift = entry;
}

void Filler_put(Filler *f, uint32_t column, Action action, uint32_t cause) {
    if (action.kind == ACTION_SHIFT && is_in_this_row(f, f->notes.at[column].shift))
        return;
    VEC_RESERVE(f->history->arena, f->table->entries, f->table->entries.count + 1);
    add_entry(f, column, action,
              History_record(f->history, STEP_ENTRY, f->table->entries.count, cause));
}

/* Longer strings are numbered as they turned up, and a row should fill from left to right. */
static void put_in_order(Filler *f, SetId columns, Action action, uint32_t cause) {
    Arena *scratch = Arena_new(f->scratch);
    Indices sorted = Lookaheads_sorted(scratch, f->la, columns);
    make_notes(f);
    FOR_EACH (const LookaheadId, column, sorted)
        Filler_put(f, *column, action, cause);
    Budget_spend(Arena_budget(scratch), (uint64_t)sorted.count * 4);
    Arena_free(scratch);
}

void Filler_put_all(Filler *f, SetId columns, Action action, uint32_t cause) {
    if (f->la->k > 1) {
        put_in_order(f, columns, action, cause);
        return;
    }
    Sets_list(f->scratch, f->la->sets, columns, &f->columns);
    Range entries = {f->table->entries.count, f->table->entries.count + f->columns.count};
    VEC_RESERVE(f->history->arena, f->table->entries, entries.end);
    StepId step = History_record_all(f->history, STEP_ENTRY, entries, cause);
    for (uint32_t i = 0; i < entries.end - entries.first; i++)
        add_entry(f, f->columns.at[i], action, step + i);
}

/* Chains the entries of each cell of this row together, the latest first. */
static void link_cells(Filler *f) {
    const Table *table = f->table;
    FOR_EACH (const LookaheadId, column, f->crowded)
        f->notes.at[*column].last = NONE;
    f->previous.count = 0;
    for (EntryId id = f->row_start; id < table->entries.count; id++) {
        CellNote *note = table->entries.at[id].kind == ACTION_GOTO
                             ? NULL
                             : &f->notes.at[table->entries.at[id].column];
        PUSH(f->scratch, f->previous, note ? note->last : NONE);
        if (note)
            note->last = id;
    }
}

static void gather_cell(Filler *f, LookaheadId column) {
    Indices *entries = &f->in_cell;
    entries->count = 0;
    for (EntryId entry = f->notes.at[column].last; entry != NONE;
         entry = f->previous.at[entry - f->row_start])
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
    if (f->crowded.count > 0)
        link_cells(f);
    FOR_EACH (const LookaheadId, column, f->crowded)
        judge_cell(f, (Cell){Table_row_count(f->table), *column});
    Budget_spend(Arena_budget(f->scratch), 1 + (f->table->entries.count - f->row_start) / 4);
    f->crowded.count = 0;
    f->row_start = f->table->entries.count;
    PUSH(f->history->arena, f->table->row_starts, f->row_start);
    History_end_group(f->history);
}

/* With one symbol of lookahead every terminal has a column; with more, the strings in use. */
static SetId column_heads(Filler *f) {
    make_notes(f);
    if (f->table->by_state)
        return f->la->only_empty;
    SetDraft draft = Sets_draft(f->la->sets);
    for (LookaheadId column = 0; column < Lookaheads_count(f->la); column++)
        if (f->la->k == 1 ? column <= f->g->end : f->notes.at[column].last != NONE)
            SetDraft_add(draft, column);
    return SetDraft_finish(draft);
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

#include "model/table/table_builder.h"

#include "model/table/precedence.h"

const StepKind STEP_ENTRY = {"entry"};

static void make_notes(TableBuilder *b) {
    while (b->notes.count < Lookaheads_count(b->la))
        PUSH(b->scratch, b->notes, {NONE, NONE, false});
}

TableBuilder TableBuilder_begin(History *history, const Grammar *g, Lookaheads *la, bool by_state) {
    Table *table = NEW(history->arena, Table);
    table->by_state = by_state;
    PUSH(history->arena, table->row_starts, 0);
    History_open(history);
    TableBuilder b = {
        .scratch = Arena_new(history->arena), .history = history, .g = g, .la = la, .table = table};
    make_notes(&b);
    return b;
}

static bool is_in_this_row(const TableBuilder *b, EntryId entry) {
    return entry != NONE && entry >= b->row_start;
}

/* The caller has made room for it. */
static inline void add_entry(TableBuilder *b, uint32_t column, Action action, StepId born) {
    EntryId entry = b->table->entries.count++;
    b->table->entries.at[entry] =
        (Entry){column, action.kind & 7U, false, action.target & 0xFFFFFFFU, born};
    if (action.kind == ACTION_GOTO)
        return;
    CellNote *note = &b->notes.at[column];
    if (is_in_this_row(b, note->last) && !note->crowded) {
        note->crowded = true;
        PUSH(b->scratch, b->crowded, column);
    }
    note->last = entry;
    if (action.kind == ACTION_SHIFT)
        note->shift = entry;
}

void TableBuilder_put(TableBuilder *b, uint32_t column, Action action, uint32_t cause) {
    if (action.kind == ACTION_SHIFT && is_in_this_row(b, b->notes.at[column].shift))
        return;
    VEC_RESERVE(b->history->arena, b->table->entries, b->table->entries.count + 1);
    add_entry(b, column, action,
              History_record(b->history, &STEP_ENTRY, b->table->entries.count, cause));
}

/* Longer strings are numbered as they turned up, and a row should fill from left to right. */
static void put_in_order(TableBuilder *b, SetId columns, Action action, uint32_t cause) {
    Arena *scratch = Arena_new(b->scratch);
    Indices sorted = Lookaheads_sorted(scratch, b->la, columns);
    make_notes(b);
    FOR_EACH (const LookaheadId, column, sorted)
        TableBuilder_put(b, *column, action, cause);
    Budget_spend(Arena_budget(scratch), (uint64_t)sorted.count * 4);
    Arena_free(scratch);
}

void TableBuilder_put_all(TableBuilder *b, SetId columns, Action action, uint32_t cause) {
    if (b->la->k > 1) {
        put_in_order(b, columns, action, cause);
        return;
    }
    Sets_list(b->scratch, b->la->sets, columns, &b->columns);
    Range entries = {b->table->entries.count, b->table->entries.count + b->columns.count};
    VEC_RESERVE(b->history->arena, b->table->entries, entries.end);
    StepId step = History_record_all(b->history, &STEP_ENTRY, entries, cause);
    for (uint32_t i = 0; i < entries.end - entries.first; i++)
        add_entry(b, b->columns.at[i], action, step + i);
}

/* Chains the entries of each cell of this row together, the latest first. */
static void link_cells(TableBuilder *b) {
    const Table *table = b->table;
    FOR_EACH (const LookaheadId, column, b->crowded)
        b->notes.at[*column].last = NONE;
    b->previous.count = 0;
    for (EntryId id = b->row_start; id < table->entries.count; id++) {
        CellNote *note = table->entries.at[id].kind == ACTION_GOTO
                             ? NULL
                             : &b->notes.at[table->entries.at[id].column];
        PUSH(b->scratch, b->previous, note ? note->last : NONE);
        if (note)
            note->last = id;
    }
}

static void gather_cell(TableBuilder *b, LookaheadId column) {
    Indices *entries = &b->in_cell;
    entries->count = 0;
    for (EntryId entry = b->notes.at[column].last; entry != NONE;
         entry = b->previous.at[entry - b->row_start])
        PUSH(b->scratch, *entries, entry);
    Indices_reverse(entries);
}

static void judge_cell(TableBuilder *b, Cell cell) {
    gather_cell(b, cell.column);
    if (!b->table->by_state && is_in_this_row(b, b->notes.at[cell.column].shift)) {
        Table_sort(b->table, &b->in_cell);
        Precedence_settle(b, cell, b->in_cell);
    }
    if (!b->table->by_state && b->g->draft->settling == SETTLE_AS_HAPPY) {
        Table_sort(b->table, &b->in_cell);
        Precedence_settle_reductions(b, cell, b->in_cell);
    }
    uint32_t standing = 0;
    FOR_EACH (const EntryId, entry, b->in_cell)
        standing += !b->table->entries.at[*entry].struck;
    if (standing > 1)
        PUSH(b->history->arena, b->table->conflicts, cell);
    b->notes.at[cell.column].crowded = false;
}

void TableBuilder_end_row(TableBuilder *b) {
    if (b->crowded.count > 0)
        link_cells(b);
    FOR_EACH (const LookaheadId, column, b->crowded)
        judge_cell(b, (Cell){Table_row_count(b->table), *column});
    Budget_spend(Arena_budget(b->scratch), 1 + (b->table->entries.count - b->row_start) / 4);
    b->crowded.count = 0;
    b->row_start = b->table->entries.count;
    PUSH(b->history->arena, b->table->row_starts, b->row_start);
    History_end_group(b->history);
}

/* With one symbol of lookahead every terminal has a column; with more, the strings in use. */
static SetId column_heads(TableBuilder *b) {
    make_notes(b);
    if (b->table->by_state)
        return b->la->only_empty;
    SetDraft draft = Sets_draft(b->la->sets);
    for (LookaheadId column = 0; column < Lookaheads_count(b->la); column++)
        if (b->la->k == 1 ? column <= b->g->end : b->notes.at[column].last != NONE)
            SetDraft_add(draft, column);
    return SetDraft_finish(draft);
}

const Table *TableBuilder_end(TableBuilder *b) {
    Table *table = b->table;
    table->columns = Lookaheads_sorted(b->history->arena, b->la, column_heads(b));
    table->position = Arena_nones(b->history->arena, Lookaheads_count(b->la));
    for (uint32_t i = 0; i < table->columns.count; i++)
        table->position[table->columns.at[i]] = i;
    History_close(b->history);
    Arena_free(b->scratch);
    return table;
}

const StepKind STEP_RESOLVE = {"resolve"};

void TableBuilder_resolve(TableBuilder *b, EntryId winner) {
    StepId step = History_record(b->history, &STEP_RESOLVE, b->table->resolutions.count, 0);
    PUSH(b->history->arena, b->table->resolutions, {winner, step});
    Budget_spend(Arena_budget(b->scratch),
                 1 + b->table->entries.count / Table_row_count(b->table) / 8);
}

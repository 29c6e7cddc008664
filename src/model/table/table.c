#include "model/table/table.h"

Cell Table_cell_of(const Table *table, EntryId entry) {
    return (Cell){Indices_rank(&table->row_starts, entry + 1) - 1, table->entries.at[entry].column};
}

static bool is_before(const Table *table, EntryId a, EntryId b) {
    Action first = Table_action(table, a);
    Action second = Table_action(table, b);
    if (first.kind == ACTION_SHIFT || second.kind == ACTION_SHIFT)
        return first.kind == ACTION_SHIFT;
    return first.target < second.target;
}

void Table_sort(const Table *table, Indices *entries) {
    for (uint32_t i = 1; i < entries->count; i++) {
        EntryId moved = entries->at[i];
        uint32_t at = i;
        for (; at > 0 && is_before(table, moved, entries->at[at - 1]); at--)
            entries->at[at] = entries->at[at - 1];
        entries->at[at] = moved;
    }
}

void Table_find(Arena *arena, const Table *table, Cell cell, bool with_struck, Indices *entries) {
    entries->count = 0;
    FOR_RANGE (id, Table_row(table, cell.row)) {
        const Entry *entry = &table->entries.at[id];
        if (entry->column == cell.column && entry->kind != ACTION_GOTO &&
            (with_struck || !entry->struck))
            PUSH(arena, *entries, id);
    }
    Table_sort(table, entries);
}

EntryId Table_find_goto(const Table *table, RowId row, SymbolId symbol) {
    FOR_RANGE (id, Table_row(table, row))
        if (table->entries.at[id].column == symbol && table->entries.at[id].kind == ACTION_GOTO)
            return id;
    return NONE;
}

uint32_t Table_settlement_of(const Table *table, EntryId entry) {
    if (!table->entries.at[entry].struck)
        return NONE;
    Cell cell = Table_cell_of(table, entry);
    for (uint32_t i = Indices_rank(&table->settlement_rows, cell.row); i < table->settlements.count;
         i++) {
        const Settlement *settlement = &table->settlements.at[i];
        EntryId loser = settlement->winner == WINNER_SHIFT ? settlement->reduce : settlement->shift;
        if (settlement->cell.column == cell.column &&
            (settlement->winner == WINNER_NEITHER || loser == entry))
            return i;
    }
    return NONE;
}

const Resolution *Table_resolution(const Table *table, Cell cell) {
    uint32_t low = 0;
    for (uint32_t high = table->resolutions.count; low < high;) {
        uint32_t middle = low + (high - low) / 2;
        if (table->conflicts.at[middle].row < cell.row)
            low = middle + 1;
        else
            high = middle;
    }
    for (; low < table->resolutions.count && table->conflicts.at[low].row == cell.row; low++)
        if (table->conflicts.at[low].column == cell.column)
            return &table->resolutions.at[low];
    return NULL;
}

const Resolution *Table_resolution_against(const Table *table, EntryId entry) {
    if (table->resolutions.count == 0 || table->entries.at[entry].kind == ACTION_GOTO)
        return NULL;
    const Resolution *resolution = Table_resolution(table, Table_cell_of(table, entry));
    return resolution && resolution->winner != entry ? resolution : NULL;
}

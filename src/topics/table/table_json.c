#include "topics/table/table_json.h"

#include "model/ll/ll_construction.h"

/* "s5", "r2", "acc" or "p3". */
const char *TableJson_action(Arena *arena, Action action) {
    static const char LETTERS[] = {
        [ACTION_SHIFT] = 's', [ACTION_REDUCE] = 'r', [ACTION_PREDICT] = 'p'};
    return action.kind == ACTION_ACCEPT
               ? "acc"
               : Text_format(arena, "%c%u", LETTERS[action.kind], action.target);
}

void TableJson_place(Json *j, const Construction *c, Cell cell) {
    if (c->top_down && !Ll_of(c)->contexts)
        Json_string(Json_key(j, "row"), Grammar_name(j->g, Construction_row_symbol(c, cell.row)));
    else
        Json_number(Json_key(j, "row"), cell.row);
    Json_lookahead(Json_key(j, "on"), c, cell.column);
}

static void write_row(Json *j, const Construction *c, RowId row) {
    const Table *table = c->table;
    Arena *scratch = Arena_new(j->arena);
    Range entries = Table_row(table, row);
    Indices places = {0};
    FOR_RANGE (id, entries)
        PUSH(scratch, places,
             table->entries.at[id].kind == ACTION_GOTO || table->entries.at[id].struck
                 ? NONE
                 : table->position[table->entries.at[id].column]);
    Groups cells = Groups_make(scratch, places.at, places.count, table->columns.count);
    for (uint32_t place = 0; place < table->columns.count; place++) {
        Indices cell = Groups_at(cells, place);
        if (cell.count == 0)
            continue;
        FOR_EACH (EntryId, entry, cell)
            *entry += entries.first;
        Table_sort(table, &cell);
        Json_begin(Json_on_new_line(j), "{");
        TableJson_place(j, c, (Cell){row, table->columns.at[place]});
        Json_begin(Json_key(j, "actions"), "[");
        FOR_EACH (const EntryId, entry, cell)
            Json_string(j, TableJson_action(scratch, Table_action(table, *entry)));
        Json_end(j, "]}");
    }
    Arena_free(scratch);
}

void TableJson_write(Json *j, const View *v) {
    Json_begin(Json_key(Json_on_new_line(j), "cells"), "[");
    for (RowId row = 0; row < Table_row_count(v->c->table); row++)
        write_row(j, v->c, row);
    Json_end(j, "]");
    Json_number(Json_key(Json_on_new_line(j), "conflicts"), v->c->table->conflicts.count);
}

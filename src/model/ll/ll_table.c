#include "model/ll/ll_table.h"

#include "model/ll/ll_construction.h"
#include "model/sets/pieces.h"
#include "model/table/table_builder.h"

/* The earliest production wins that is in the cell by its FIRST set, and else the earliest. */
static void resolve_conflicts(TableBuilder *b, Construction *c) {
    Indices entries = {0};
    c->table = b->table;
    FOR_EACH (const Cell, cell, b->table->conflicts) {
        Table_find(b->scratch, b->table, *cell, false, &entries);
        uint32_t winner = 0;
        while (winner < entries.count && LlTable_is_by_follow(b->scratch, c, entries.at[winner]))
            winner++;
        TableBuilder_resolve(b, entries.at[winner < entries.count ? winner : 0]);
    }
}

const Table *LlTable_build(Construction *c) {
    const Grammar *g = c->g;
    TableBuilder builder = TableBuilder_begin(&c->history, g, c->la, false);
    uint32_t rows = Ll_of(c)->contexts ? Ll_of(c)->contexts->list.count
                                       : g->nonterminals.end - g->nonterminals.first;
    for (RowId row = 0; row < rows; row++) {
        SymbolId symbol = Construction_row_symbol(c, row);
        SetId follow = Construction_row_follow(c, row);
        FOR_EACH (const ProductionId, p, Grammar_alternatives(g, symbol))
            TableBuilder_put_all(&builder,
                                 First_then(c->first, g->productions.at[*p].first, follow),
                                 (Action){ACTION_PREDICT, *p}, *p);
        TableBuilder_end_row(&builder);
    }
    if (c->options.resolves)
        resolve_conflicts(&builder, c);
    return TableBuilder_end(&builder);
}

bool LlTable_is_by_follow(Arena *arena, const Construction *c, EntryId entry) {
    ProductionId p = Table_action(c->table, entry).target;
    SetId follow = Construction_row_follow(c, Table_cell_of(c->table, entry).row);
    return Pieces_find(arena, c->first, c->table->entries.at[entry].column, Grammar_rhs(c->g, p),
                       follow, NONE)
               .rest != NONE;
}

#include "model/ll/ll_table.h"

#include "model/sets/pieces.h"
#include "model/table/table_builder.h"

const Table *LlTable_build(Construction *c) {
    const Grammar *g = c->g;
    TableBuilder builder = TableBuilder_begin(&c->history, g, c->la, false);
    FOR_RANGE (symbol, g->nonterminals) {
        SetId follow = GrowingSets_final(&c->follow->sets, symbol);
        FOR_EACH (const ProductionId, p, Grammar_alternatives(g, symbol))
            TableBuilder_put_all(&builder,
                                 First_then(c->first, g->productions.at[*p].first, follow),
                                 (Action){ACTION_PREDICT, *p}, *p);
        TableBuilder_end_row(&builder);
    }
    return TableBuilder_end(&builder);
}

bool LlTable_is_by_follow(Arena *arena, const Construction *c, EntryId entry) {
    ProductionId p = Table_action(c->table, entry).target;
    SetId follow = GrowingSets_final(&c->follow->sets, Grammar_lhs(c->g, p));
    return Pieces_find(arena, c->first, c->table->entries.at[entry].column, Grammar_rhs(c->g, p),
                       follow, NONE)
               .rest != NONE;
}

#include "model/ll/ll_table.h"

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

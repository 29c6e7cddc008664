/* The strong LL(k) table: A -> w is predicted on each string of FIRST(w FOLLOW(A)). */
#include "model/construction.h"
#include "model/filler.h"

const Table *LlTable_build(Construction *c) {
    const Grammar *g = c->g;
    Filler filler = Filler_begin(&c->history, g, c->la, false);
    FOR_RANGE (symbol, g->nonterminals) {
        SetId follow = Growth_set(&c->follow->sets, symbol);
        FOR_EACH (const ProductionId, p, Grammar_alternatives(g, symbol))
            Filler_put_all(&filler, First_then(c->first, g->productions.at[*p].first, follow),
                           (Action){ACTION_PREDICT, *p}, *p);
        Filler_end_row(&filler);
    }
    return Filler_end(&filler);
}

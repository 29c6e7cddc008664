#include "model/ll/select.h"

const StepKind STEP_SELECT = {"select"};
const StepKind STEP_OVERLAP = {"overlap"};

const Selects *Select_compute(History *history, const First *first, const Passes *follow) {
    const Grammar *g = first->g;
    Sets *sets = first->la->sets;
    Selects *s = NEW(history->arena, Selects);
    *s = (Selects){NEW_ARRAY(history->arena, SetId, g->productions.count),
                   Arena_nones(history->arena, g->productions.count),
                   NEW_ARRAY(history->arena, SetId, g->symbols.count),
                   Arena_nones(history->arena, g->symbols.count)};
    History_open(history);
    FOR_RANGE (symbol, g->nonterminals) {
        SetId taken = EMPTY_SET;
        FOR_EACH (const ProductionId, p, Grammar_alternatives(g, symbol)) {
            s->sets[*p] = First_then(first, g->productions.at[*p].first,
                                     GrowingSets_final(&follow->sets, symbol));
            s->born[*p] = History_record(history, &STEP_SELECT, *p, 0);
            s->overlaps[symbol] =
                Sets_union(sets, s->overlaps[symbol], Sets_intersection(sets, taken, s->sets[*p]));
            taken = Sets_union(sets, taken, s->sets[*p]);
        }
        if (Grammar_alternatives(g, symbol).count > 1)
            s->compared[symbol] = History_record(history, &STEP_OVERLAP, symbol, 0);
        History_end_group(history);
    }
    History_close(history);
    return s;
}

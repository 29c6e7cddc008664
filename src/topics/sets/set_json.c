#include "topics/sets/set_json.h"

void SetJson_sets(Json *j, const Construction *c, const char *name, const Passes *passes) {
    Json_begin(Json_key(Json_on_new_line(j), name), "{");
    FOR_RANGE (symbol, j->g->nonterminals)
        Json_set(Json_key(j, Grammar_name(j->g, symbol)), c,
                 GrowingSets_final(&passes->sets, symbol));
    Json_end(j, "}");
}

void SetJson_follow_passes(Json *j, const Construction *c) {
    const GrowingSets *sets = &c->follow->sets;
    uint32_t *written_in = Arena_nones(j->arena, j->g->symbols.count);
    AdditionId addition = 0;
    Json_begin(Json_key(Json_on_new_line(j), "follow_passes"), "[");
    for (uint32_t pass = 0; pass < c->follow->pass_ends.count; pass++) {
        Json_begin(j, "{");
        for (; addition < sets->additions.count &&
               sets->additions.at[addition].born < c->follow->pass_ends.at[pass];
             addition++) {
            SymbolId symbol = sets->additions.at[addition].owner;
            if (written_in[symbol] != pass)
                Json_set(Json_key(j, Grammar_name(j->g, symbol)), c,
                         Passes_added(c->follow, symbol, pass, NONE));
            written_in[symbol] = pass;
        }
        Json_end(j, "}");
    }
    Json_end(j, "]");
}

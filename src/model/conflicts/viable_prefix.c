#include "model/conflicts/viable_prefix.h"

#include "model/lr/lr_construction.h"

static void try_lookahead(Arena *arena, const Construction *c, Indices path, Validity *validity) {
    Lookahead wanted =
        validity->lookahead == NONE ? (Lookahead){0} : *Lookaheads_at(c->la, validity->lookahead);
    validity->yields = Yields_compute(arena, c->g, wanted);
    AncestorSearch search = {.a = Lr_of(c)->automaton, .yields = validity->yields, .path = path};
    ItemPlace start = {path.count - 1, Lr_of(c)->automaton->items.at[validity->item].core, 0};
    validity->ancestors = Ancestors_find(arena, &search, (ItemPlaces){&start, 1, 0}, false);
}

/* A merged state has lookaheads that come from other prefixes, so one may have to be passed over.
 */
Validity Prefix_validity(Arena *arena, const Construction *c, Indices path, ItemId item) {
    enum { MAX_TRIES = 8 };
    Validity validity = {.item = item};
    Indices lookaheads =
        Lookaheads_sorted(arena, c->la, Item_lookaheads(Lr_of(c)->automaton, item));
    lookaheads.count = MIN(lookaheads.count, MAX_TRIES);
    PUSH(arena, lookaheads, NONE);
    for (uint32_t i = 0; i < lookaheads.count && validity.ancestors.count == 0; i++) {
        validity.lookahead = lookaheads.at[i];
        try_lookahead(arena, c, path, &validity);
    }
    return validity;
}

Symbols Validity_rest(Arena *arena, const Validity *validity, uint32_t level) {
    const Ancestor *at = &validity->ancestors.at[level];
    Tree tree = Tree_make(arena, validity->yields->g);
    NodeId rest = Tree_grow(&tree, at->core) + 1;
    NodeId end = tree.nodes.count;
    Yields_derive(validity->yields, &tree, (Range){rest, end},
                  validity->ancestors.at[level - 1].matched, at->matched);
    tree.nodes.at[tree.root].first_child = rest < end ? rest : NONE;
    return Tree_sentence(arena, &tree);
}

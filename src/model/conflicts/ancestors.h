/* The cheapest way to set an item into a whole sentence.
 *
 * The search runs backwards through the automaton, from the item to the start item: over the
 * symbols before the dot, then up to an item that called for this one. What the items leave to
 * the right of their dots must begin with the lookahead. It is Dijkstra's shortest path search, and
 * it is exact: if it fails, no sentence brings the parser to this item with this lookahead. */
#ifndef LRTUTOR_MODEL_CONFLICTS_ANCESTORS_H
#define LRTUTOR_MODEL_CONFLICTS_ANCESTORS_H

#include "model/conflicts/yields.h"
#include "model/lr/automaton.h"

typedef struct {
    const Automaton *a;
    Groups predecessors;
    const Yields *yields;
    Indices path; /* if not empty, the only states to go back through, from the start state on */
} AncestorSearch;

typedef struct {
    uint32_t place; /* a state, or a position on the path */
    CoreId core;
    uint32_t matched; /* symbols of the lookahead that are accounted for */
} ItemPlace;

typedef VEC(ItemPlace) ItemPlaces;

/* An item on the way up. Its rest takes the lookahead on to `matched`. */
typedef struct {
    CoreId core;
    uint32_t matched;
} Ancestor;

/* From one of the starts up to the start item; empty if there is no way. */
typedef VEC(Ancestor) Ancestors;

/* `with_rest` says that the symbols after a start's dot are still to be derived. */
Ancestors Ancestors_find(Arena *arena, const AncestorSearch *search, ItemPlaces starts,
                         bool with_rest);
/* Builds the ancestors' items on top of the tree. An empty tree begins with the first ancestor; any
 * other stands for it. */
void Ancestors_build(const Yields *yields, Ancestors ancestors, Tree *tree);

/* Sets a production into a sentence by these very items: the first has its dot at the front, each
 * of the others calls for the one before it, and the last is the start item. Gives no ancestors if
 * their rests cannot begin with the lookahead. */
Ancestors Ancestors_along(Arena *arena, const Yields *yields, Indices cores);

#endif

/* All the trees of one sentence at once, with their common parts shared.
 *
 * A node is a symbol over a stretch of the sentence, or the front part of a right side over one.
 * Each family of a node is one way to make it. A right side is built up one symbol at a time, so no
 * family has more than two children, and the forest is at most cubic in size. See Scott,
 * "SPPF-Style Parsing from Earley Recognisers", 2008. */
#ifndef LRTUTOR_MODEL_FOREST_FOREST_H
#define LRTUTOR_MODEL_FOREST_FOREST_H

#include "base/natural.h"
#include "grammar/grammar.h"

typedef uint32_t ForestNodeId;
typedef uint32_t FamilyId;

/* A symbol is made by a production from its whole right side, or is a leaf. A part of a right side
 * is made from a shorter part and one more symbol. Where there is nothing, it says NONE. */
typedef struct {
    ProductionId production;
    ForestNodeId part;
    ForestNodeId symbol;
    FamilyId next; /* of the same node */
} Family;

typedef struct {
    SymbolId symbol; /* NONE for a part of a right side */
    FamilyId families;
} ForestNode;

typedef struct {
    Arena *arena;
    const Grammar *g;
    VEC(ForestNode) nodes;
    VEC(Family) families;
    ForestNodeId root; /* NONE if there is no tree */
} Forest;

/* The nodes below the root, each after its children as far as that can be. */
typedef struct {
    Indices nodes;
    SymbolId cycle; /* the symbol of a node that lies below itself, or NONE */
} ForestOrder;

static inline Forest Forest_make(Arena *arena, const Grammar *g) {
    return (Forest){.arena = arena, .g = g, .root = NONE};
}

static inline ForestNodeId Forest_add_node(Forest *forest, SymbolId symbol) {
    PUSH(forest->arena, forest->nodes, {symbol, NONE});
    return forest->nodes.count - 1;
}

static inline void Forest_add_family(Forest *forest, ForestNodeId node, ProductionId production,
                                     ForestNodeId part, ForestNodeId symbol) {
    PUSH(forest->arena, forest->families,
         {production, part, symbol, forest->nodes.at[node].families});
    forest->nodes.at[node].families = forest->families.count - 1;
}

/* The forest must have a root. */
ForestOrder Forest_order(Arena *arena, const Forest *forest);

/* Counts the trees without listing them: a node has the sum, over its families, of the product of
 * its children's counts. There must be no cycle. */
Natural Forest_count(Arena *arena, const Forest *forest, ForestOrder order);

#endif

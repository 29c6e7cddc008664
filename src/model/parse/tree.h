/* Parse trees. Nothing here recurses, since a tree can be as deep as its sentence is long. */
#ifndef LRTUTOR_MODEL_PARSE_TREE_H
#define LRTUTOR_MODEL_PARSE_TREE_H

#include "base/text.h"
#include "grammar/grammar.h"

typedef uint32_t NodeId;

typedef struct {
    SymbolId symbol;
    ProductionId production; /* NONE for a leaf */
    NodeId first_child;
    NodeId next_sibling;
    uint32_t born; /* the move of a parse that gave it its children, or read it */
} Node;

typedef struct {
    Arena *arena;
    const Grammar *g;
    VEC(Node) nodes;
    NodeId root;
} Tree;

/* The trees of one sentence. */
typedef struct {
    bool is_counted;
    const char *count;       /* in decimal; NULL if there are infinitely many */
    SymbolId cycle;          /* then a nonterminal that derives itself in them */
    VEC(Tree) list;          /* those with the fewest productions */
    bool lack_derivation[2]; /* by Side: none of the trees has one from there */
} Trees;

static inline bool Trees_are_several(const Trees *trees) {
    return !trees->count || (!Text_equal(trees->count, "0") && !Text_equal(trees->count, "1"));
}

static inline Tree Tree_make(Arena *arena, const Grammar *g) {
    return (Tree){.arena = arena, .g = g, .root = NONE};
}

NodeId Tree_add(Tree *tree, SymbolId symbol);
/* Gives a leaf the children that the production calls for, and returns the first. The others
 * follow it in number. */
NodeId Tree_expand(Tree *tree, NodeId node, ProductionId p);
/* Puts a new root on top, by the core's production, with the old root (if any) after the dot.
 * Returns the child after the dot. */
NodeId Tree_grow(Tree *tree, CoreId core);

typedef enum { LEFTMOST, RIGHTMOST } Side;

/* Lists the nodes in preorder, taking the children from that side. A tree without a root has none.
 */
Indices Tree_walk(Arena *arena, const Tree *tree, Side side);
/* Lists the productions of the leftmost or the rightmost derivation, without production 0. */
Indices Tree_derivation(Arena *arena, const Tree *tree, Side side);
/* Lists the terminals at the leaves, from left to right. */
Symbols Tree_sentence(Arena *arena, const Tree *tree);

/* Lists the nodes that are nobody's child, in the order in which they were made. */
Indices Tree_roots(Arena *arena, const Tree *tree);

/* Lists the nodes that have a production, in the order in which that derivation replaces them. */
Indices Tree_inner_nodes(Arena *arena, const Tree *tree, Side side);

/* Tells whether the tree has a derivation from that side. It has none if that derivation would have
 * to pass over a nonterminal that stays a leaf. */
bool Tree_has_derivation(Arena *arena, const Tree *tree, Side side);
/* Lists the symbols at the leaves, nonterminals too. */
Symbols Tree_form(Arena *arena, const Tree *tree);
/* Builds the tree of a whole leftmost derivation. */
Tree Tree_of_leftmost(Arena *arena, const Grammar *g, Indices derivation);

#endif

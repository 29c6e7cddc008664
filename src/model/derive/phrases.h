/* What can be read off one tree, or off two. */
#ifndef LRTUTOR_MODEL_DERIVE_PHRASES_H
#define LRTUTOR_MODEL_DERIVE_PHRASES_H

#include "model/parse/tree.h"

/* The leaves below an inner node. */
typedef struct {
    NodeId node;
    Range leaves;   /* counted from the left; an empty production has none */
    bool is_simple; /* all the node's children are leaves */
} TreePhrase;

typedef VEC(TreePhrase) TreePhrases;

/* The first nodes, in preorder, that two trees of one sentence replace in different ways. */
typedef struct {
    NodeId nodes[2];
    uint32_t productions; /* that both have used before */
} Parting;

/* Lists the phrases in preorder, so in a right-sentential form the first simple one is the handle.
 */
TreePhrases Phrases_of_tree(Arena *arena, const Tree *tree);

/* The trees must differ. */
Parting Phrases_parting(Arena *arena, const Tree *one, const Tree *other);

#endif

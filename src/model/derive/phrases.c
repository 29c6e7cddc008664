#include "model/derive/phrases.h"

TreePhrases Phrases_of_tree(Arena *arena, const Tree *tree) {
    Indices order = Tree_walk(arena, tree, LEFTMOST);
    uint32_t *widths = NEW_ARRAY(arena, uint32_t, tree->nodes.count);
    bool *has_grandchild = NEW_ARRAY(arena, bool, tree->nodes.count);
    for (uint32_t i = order.count; i-- > 0;) {
        NodeId node = order.at[i];
        widths[node] = tree->nodes.at[node].production == NONE;
        for (NodeId child = tree->nodes.at[node].first_child; child != NONE;
             child = tree->nodes.at[child].next_sibling) {
            widths[node] += widths[child];
            has_grandchild[node] = has_grandchild[node] || tree->nodes.at[child].production != NONE;
        }
    }
    TreePhrases phrases = {0};
    uint32_t leaves = 0;
    FOR_EACH (const NodeId, node, order) {
        if (tree->nodes.at[*node].production == NONE)
            leaves++;
        else
            PUSH(arena, phrases, {*node, {leaves, leaves + widths[*node]}, !has_grandchild[*node]});
    }
    return phrases;
}

Parting Phrases_parting(Arena *arena, const Tree *one, const Tree *other) {
    const NodeId *a = Tree_walk(arena, one, LEFTMOST).at;
    const NodeId *b = Tree_walk(arena, other, LEFTMOST).at;
    uint32_t productions = 0;
    for (; one->nodes.at[*a].production == other->nodes.at[*b].production; a++, b++)
        productions += one->nodes.at[*a].production != NONE;
    return (Parting){{*a, *b}, productions};
}

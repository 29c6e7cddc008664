#include "model/parse/tree.h"

NodeId Tree_add(Tree *tree, SymbolId symbol) {
    PUSH(tree->arena, tree->nodes, {symbol, NONE, NONE, NONE, NONE});
    return tree->nodes.count - 1;
}

NodeId Tree_expand(Tree *tree, NodeId node, ProductionId p) {
    Symbols rhs = Grammar_rhs(tree->g, p);
    NodeId first = tree->nodes.count;
    for (uint32_t i = 0; i < rhs.count; i++) {
        Tree_add(tree, rhs.at[i]);
        LAST(tree->nodes).next_sibling = i + 1 < rhs.count ? first + i + 1 : NONE;
    }
    tree->nodes.at[node].production = p;
    tree->nodes.at[node].first_child = rhs.count > 0 ? first : NONE;
    return first;
}

NodeId Tree_grow(Tree *tree, CoreId core) {
    NodeId old = tree->root;
    tree->root = Tree_add(tree, Core_lhs(tree->g, core));
    NodeId child =
        Tree_expand(tree, tree->root, Core_production(tree->g, core)) + Core_dot(tree->g, core);
    if (old != NONE) {
        tree->nodes.at[child].production = tree->nodes.at[old].production;
        tree->nodes.at[child].first_child = tree->nodes.at[old].first_child;
    }
    return child;
}

Indices Tree_walk(Arena *arena, const Tree *tree, Side side) {
    Indices order = {0};
    Indices waiting = {0};
    if (tree->root != NONE)
        PUSH(arena, waiting, tree->root);
    while (waiting.count > 0) {
        PUSH(arena, order, POP(waiting));
        uint32_t before = waiting.count;
        for (NodeId child = tree->nodes.at[LAST(order)].first_child; child != NONE;
             child = tree->nodes.at[child].next_sibling)
            PUSH(arena, waiting, child);
        if (side == LEFTMOST)
            Indices_reverse(&(Indices){waiting.at + before, waiting.count - before, 0});
    }
    return order;
}

Indices Tree_derivation(Arena *arena, const Tree *tree, Side side) {
    Indices derivation = Tree_inner_nodes(arena, tree, side);
    FOR_EACH (uint32_t, step, derivation)
        *step = tree->nodes.at[*step].production;
    return derivation;
}

Symbols Tree_sentence(Arena *arena, const Tree *tree) {
    Indices order = Tree_walk(arena, tree, LEFTMOST);
    Symbols sentence = {0};
    FOR_EACH (const NodeId, node, order)
        if (Grammar_is_terminal(tree->g, tree->nodes.at[*node].symbol))
            PUSH(arena, sentence, tree->nodes.at[*node].symbol);
    return sentence;
}

Indices Tree_roots(Arena *arena, const Tree *tree) {
    bool *is_child = NEW_ARRAY(arena, bool, tree->nodes.count);
    FOR_EACH (const Node, node, tree->nodes)
        for (NodeId child = node->first_child; child != NONE;
             child = tree->nodes.at[child].next_sibling)
            is_child[child] = true;
    Indices roots = {0};
    for (NodeId node = 0; node < tree->nodes.count; node++)
        if (!is_child[node])
            PUSH(arena, roots, node);
    return roots;
}

Indices Tree_inner_nodes(Arena *arena, const Tree *tree, Side side) {
    Indices order = Tree_walk(arena, tree, side);
    Indices inner = {0};
    FOR_EACH (const NodeId, node, order)
        if (tree->nodes.at[*node].production != NONE && tree->nodes.at[*node].production != 0)
            PUSH(arena, inner, *node);
    return inner;
}

Symbols Tree_form(Arena *arena, const Tree *tree) {
    Indices order = Tree_walk(arena, tree, LEFTMOST);
    Symbols form = {0};
    FOR_EACH (const NodeId, node, order)
        if (tree->nodes.at[*node].production == NONE)
            PUSH(arena, form, tree->nodes.at[*node].symbol);
    return form;
}

Tree Tree_of_leftmost(Arena *arena, const Grammar *g, Indices derivation) {
    Tree tree = Tree_make(arena, g);
    Indices open = {0};
    tree.root = Tree_add(&tree, g->start);
    PUSH(arena, open, tree.root);
    FOR_EACH (const ProductionId, p, derivation) {
        Symbols rhs = Grammar_rhs(g, *p);
        NodeId first = Tree_expand(&tree, POP(open), *p);
        for (uint32_t i = rhs.count; i-- > 0;)
            if (Grammar_is_nonterminal(g, rhs.at[i]))
                PUSH(arena, open, first + i);
    }
    return tree;
}

bool Tree_has_derivation(Arena *arena, const Tree *tree, Side side) {
    Indices order = Tree_walk(arena, tree, side);
    bool has_passed_over = false;
    FOR_EACH (const NodeId, id, order) {
        const Node *node = &tree->nodes.at[*id];
        if (node->production != NONE && has_passed_over)
            return false;
        has_passed_over |=
            node->production == NONE && Grammar_is_nonterminal(tree->g, node->symbol);
    }
    return true;
}

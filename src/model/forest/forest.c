#include "model/forest/forest.h"

typedef enum { UNSEEN, ON_PATH, DONE } Stage;

/* A node of the path from the root, and the next of its children to go to. */
typedef struct {
    ForestNodeId node;
    FamilyId family;
    bool has_seen_part;
} Visit;

typedef VEC(Visit) Path;

static ForestNodeId next_child(const Forest *forest, Visit *visit) {
    const Family *family = &forest->families.at[visit->family];
    visit->has_seen_part = !visit->has_seen_part;
    if (visit->has_seen_part)
        return family->part;
    visit->family = family->next;
    return family->symbol;
}

/* Every circle passes a symbol, so the last one on the path lies on it. */
static SymbolId last_symbol(const Forest *forest, Path path) {
    while (forest->nodes.at[LAST(path).node].symbol == NONE)
        path.count--;
    return forest->nodes.at[LAST(path).node].symbol;
}

ForestOrder Forest_order(Arena *arena, const Forest *forest) {
    ForestOrder order = {.cycle = NONE};
    Stage *stages = NEW_ARRAY(arena, Stage, forest->nodes.count);
    Path path = {0};
    PUSH(arena, path, {forest->root, forest->nodes.at[forest->root].families, false});
    stages[forest->root] = ON_PATH;
    while (path.count > 0) {
        if (LAST(path).family == NONE) {
            stages[LAST(path).node] = DONE;
            PUSH(arena, order.nodes, POP(path).node);
            continue;
        }
        ForestNodeId child = next_child(forest, &LAST(path));
        if (child != NONE && stages[child] == ON_PATH && order.cycle == NONE)
            order.cycle = last_symbol(forest, path);
        if (child != NONE && stages[child] == UNSEEN) {
            stages[child] = ON_PATH;
            PUSH(arena, path, {child, forest->nodes.at[child].families, false});
        }
    }
    return order;
}

Natural Forest_count(Arena *arena, const Forest *forest, ForestOrder order) {
    Natural *counts = NEW_ARRAY(arena, Natural, forest->nodes.count);
    Natural one = {&(uint32_t){1}, 1, 0};
    FOR_EACH (const ForestNodeId, node, order.nodes) {
        for (FamilyId id = forest->nodes.at[*node].families; id != NONE;
             id = forest->families.at[id].next) {
            const Family *family = &forest->families.at[id];
            Natural_add_product(arena, &counts[*node],
                                family->part == NONE ? one : counts[family->part],
                                family->symbol == NONE ? one : counts[family->symbol]);
        }
    }
    return counts[forest->root];
}

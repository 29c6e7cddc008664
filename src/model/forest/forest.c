#include "model/forest/forest.h"

#include "base/heap.h"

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

/* Lists the nodes below the root, the newest first. */
static Indices nodes_in_use(Arena *arena, const Forest *forest) {
    bool *is_found = NEW_ARRAY(arena, bool, forest->nodes.count);
    Indices nodes = {0};
    Heap waiting = {0};
    Heap_push(arena, &waiting, 0, forest->root);
    is_found[forest->root] = true;
    while (waiting.count > 0) {
        ForestNodeId node = Heap_pop(&waiting).value;
        PUSH(arena, nodes, node);
        for (Visit visit = {node, forest->nodes.at[node].families, false}; visit.family != NONE;) {
            ForestNodeId child = next_child(forest, &visit);
            if (child == NONE || is_found[child])
                continue;
            is_found[child] = true;
            Heap_push(arena, &waiting, NONE - child, child);
        }
    }
    return nodes;
}

static void order_below(Arena *arena, const Forest *forest, ForestNodeId top, Stage *stages,
                        Path *path, ForestOrder *order) {
    PUSH(arena, *path, {top, forest->nodes.at[top].families, false});
    stages[top] = ON_PATH;
    while (path->count > 0) {
        if (LAST(*path).family == NONE) {
            stages[LAST(*path).node] = DONE;
            PUSH(arena, order->nodes, POP(*path).node);
            continue;
        }
        ForestNodeId child = next_child(forest, &LAST(*path));
        if (child != NONE && stages[child] == ON_PATH && order->cycle == NONE)
            order->cycle = last_symbol(forest, *path);
        if (child != NONE && stages[child] == UNSEEN) {
            stages[child] = ON_PATH;
            PUSH(arena, *path, {child, forest->nodes.at[child].families, false});
        }
    }
}

/* Searches depth first from each of these nodes, beginning with the last. */
static ForestOrder order_from(Arena *arena, const Forest *forest, Indices tops) {
    ForestOrder order = {.cycle = NONE};
    Stage *stages = NEW_ARRAY(arena, Stage, forest->nodes.count);
    Path path = {0};
    for (uint32_t i = tops.count; i-- > 0;)
        if (stages[tops.at[i]] == UNSEEN)
            order_below(arena, forest, tops.at[i], stages, &path, &order);
    return order;
}

/* Nodes that were made together lie together in memory, so it is much faster to begin with the
 * oldest than with the root. But of several cycles, the one to name is the first below the root. */
ForestOrder Forest_order(Arena *arena, const Forest *forest) {
    ForestOrder order = order_from(arena, forest, nodes_in_use(arena, forest));
    ForestNodeId root = forest->root;
    return order.cycle == NONE ? order : order_from(arena, forest, (Indices){&root, 1, 0});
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

#include "model/forest/smallest_trees.h"

#include "base/heap.h"

/* Counts productions. */
typedef uint64_t TreeSize;

enum { MOST_NODES = 1000000 };

#define NO_SIZE (UINT64_MAX / 4)

/* A tree that is not yet made: the first `kept` choices of `model`, and then `family`. */
typedef struct {
    const FamilyId *model;
    uint32_t kept;
    FamilyId family;
} Deviation;

typedef struct {
    Arena *arena;
    const Forest *forest;
    TreeSize *sizes;    /* by node: of its smallest tree */
    FamilyId *smallest; /* by node: the family of that tree */
    VEC(Deviation) deviations;
    Heap waiting; /* the deviations, by the sizes of their trees */
} Lister;

/* A node of the forest, and the node of the tree that it stands for or ends with. */
typedef struct {
    ForestNodeId from;
    NodeId to;
} Pending;

static TreeSize size_of(const Lister *p, FamilyId id) {
    const Family *family = &p->forest->families.at[id];
    TreeSize size = family->production != NONE;
    size += family->part == NONE ? 0 : p->sizes[family->part];
    size += family->symbol == NONE ? 0 : p->sizes[family->symbol];
    return MIN(size, NO_SIZE);
}

/* Gives true if a smaller tree was found for some node. */
static bool improve_sizes(Lister *p, Indices order) {
    bool has_improved = false;
    FOR_EACH (const ForestNodeId, node, order) {
        for (FamilyId id = p->forest->nodes.at[*node].families; id != NONE;
             id = p->forest->families.at[id].next) {
            if (size_of(p, id) >= p->sizes[*node])
                continue;
            p->sizes[*node] = size_of(p, id);
            p->smallest[*node] = id;
            has_improved = true;
        }
    }
    Budget_spend(Arena_budget(p->arena), 1 + p->forest->families.count / 8);
    return has_improved;
}

/* Makes the tree, and lists the nodes at which it chose and what it chose. */
static Tree make_tree(Arena *arena, const Lister *p, Deviation deviation, Indices *nodes,
                      Indices *choices) {
    const Forest *forest = p->forest;
    Tree tree = Tree_make(arena, forest->g);
    tree.root = Tree_add(&tree, forest->nodes.at[forest->root].symbol);
    VEC(Pending) pending = {0};
    PUSH(p->arena, pending, {forest->root, tree.root});
    while (pending.count > 0) {
        Pending next = POP(pending);
        FamilyId id = choices->count == deviation.kept ? deviation.family : p->smallest[next.from];
        id = choices->count < deviation.kept ? deviation.model[choices->count] : id;
        PUSH(p->arena, *nodes, next.from);
        PUSH(p->arena, *choices, id);
        const Family *family = &forest->families.at[id];
        if (family->symbol != NONE)
            PUSH(p->arena, pending, {family->symbol, next.to});
        if (family->production != NONE)
            Tree_expand(&tree, next.to, family->production);
        if (family->part != NONE)
            PUSH(p->arena, pending,
                 {family->part, (family->production != NONE ? tree.nodes.count : next.to) - 1});
        if (tree.nodes.count > MOST_NODES)
            Budget_stop(Arena_budget(arena), STOP_TREE_LIMIT);
    }
    return tree;
}

static void add_deviations(Lister *p, TreeSize size, Indices nodes, Indices choices,
                           uint32_t first) {
    for (uint32_t i = first; i < choices.count; i++) {
        for (FamilyId id = p->forest->nodes.at[nodes.at[i]].families; id != NONE;
             id = p->forest->families.at[id].next) {
            if (id == choices.at[i])
                continue;
            Heap_push(p->arena, &p->waiting, size - p->sizes[nodes.at[i]] + size_of(p, id),
                      p->deviations.count);
            PUSH(p->arena, p->deviations, {choices.at, i, id});
            Budget_spend(Arena_budget(p->arena), 1);
        }
    }
}

static void list_trees(Arena *arena, Lister *p, uint32_t most, Trees *trees) {
    ForestNodeId root = p->forest->root;
    if (p->sizes[root] > MOST_NODES)
        Budget_stop(Arena_budget(arena), STOP_TREE_LIMIT);
    PUSH(p->arena, p->deviations, {NULL, 0, p->smallest[root]});
    Heap_push(p->arena, &p->waiting, p->sizes[root], 0);
    while (trees->list.count < most && p->waiting.count > 0) {
        HeapEntry next = Heap_pop(&p->waiting);
        Deviation deviation = p->deviations.at[next.value];
        Indices nodes = {0};
        Indices choices = {0};
        PUSH(arena, trees->list, make_tree(arena, p, deviation, &nodes, &choices));
        add_deviations(p, next.cost, nodes, choices, deviation.model ? deviation.kept + 1 : 0);
    }
}

Trees SmallestTrees_find(Arena *arena, const Forest *forest, uint32_t most) {
    if (forest->root == NONE)
        return (Trees){.is_counted = true, .count = "0", .cycle = NONE};
    Lister p = {.arena = Arena_new(arena), .forest = forest};
    ForestOrder order = Forest_order(p.arena, forest);
    Trees trees = {.is_counted = true, .cycle = order.cycle};
    if (order.cycle == NONE)
        trees.count = Natural_text(arena, Forest_count(p.arena, forest, order));
    if (most > 0) {
        p.sizes = NEW_ARRAY(p.arena, TreeSize, forest->nodes.count);
        p.smallest = Arena_nones(p.arena, forest->nodes.count);
        FOR_EACH (const ForestNodeId, node, order.nodes)
            p.sizes[*node] = NO_SIZE;
        while (improve_sizes(&p, order.nodes) && order.cycle != NONE)
            continue;
        list_trees(arena, &p, most, &trees);
    }
    Arena_free(p.arena);
    return trees;
}

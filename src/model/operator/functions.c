#include "model/operator/functions.h"

#include "grammar/rewrite.h"

const StepKind STEP_FUNCTION_VALUE = {"function value"};

typedef struct {
    PrecedenceTable *t;
    uint32_t count;
    uint32_t *node;    /* by value: the least value that it must equal */
    Groups members;    /* by node */
    Groups incoming;   /* by node: the relations that make it the less */
    uint32_t *awaited; /* by node: its edges whose other end has no value yet */
} Graph;

static void join_equals(Graph *graph) {
    for (uint32_t value = 0; value < graph->count; value++)
        graph->node[value] = value;
    FOR_EACH (const RelationEntry, entry, graph->t->entries) {
        uint32_t a = graph->node[Relation_greater(entry)];
        uint32_t b = graph->node[Relation_less(entry)];
        for (uint32_t value = 0;
             entry->relation == RELATION_EQUALS && a != b && value < graph->count; value++)
            if (graph->node[value] == MAX(a, b))
                graph->node[value] = MIN(a, b);
    }
}

static bool is_edge(const RelationEntry *entry) {
    return entry->relation != RELATION_EQUALS && entry->struck == NONE;
}

static Graph graph_of(PrecedenceTable *t) {
    Arena *arena = t->c.arena;
    Graph graph = {.t = t, .count = 2 * (t->c.g->end + 1)};
    graph.node = NEW_ARRAY(arena, uint32_t, graph.count);
    graph.awaited = NEW_ARRAY(arena, uint32_t, graph.count);
    join_equals(&graph);
    Indices targets = {0};
    FOR_EACH (const RelationEntry, entry, t->entries) {
        PUSH(arena, targets, is_edge(entry) ? graph.node[Relation_less(entry)] : NONE);
        graph.awaited[graph.node[Relation_greater(entry)]] += is_edge(entry);
    }
    graph.members = Groups_make(arena, graph.node, graph.count, graph.count);
    graph.incoming = Groups_make(arena, targets.at, targets.count, graph.count);
    return graph;
}

/* Lists the nodes, each after all that it has an edge to, and sets their values. */
static Indices measure_paths(Graph *graph, FunctionValue *values) {
    Indices ready = {0};
    for (uint32_t node = 0; node < graph->count; node++) {
        values[node] = (FunctionValue){0, NONE, NONE};
        if (graph->node[node] == node && graph->awaited[node] == 0)
            PUSH(graph->t->c.arena, ready, node);
    }
    for (uint32_t i = 0; i < ready.count; i++) {
        Indices edges = Groups_at(graph->incoming, ready.at[i]);
        FOR_EACH (const RelationId, id, edges) {
            uint32_t greater = graph->node[Relation_greater(&graph->t->entries.at[*id])];
            if (values[ready.at[i]].value >= values[greater].value)
                values[greater] = (FunctionValue){values[ready.at[i]].value + 1, *id, NONE};
            if (--graph->awaited[greater] == 0)
                PUSH(graph->t->c.arena, ready, greater);
        }
    }
    return ready;
}

/* Each node that is left has an edge to another such node, so a walk among them comes round. */
static Indices find_cycle(const Graph *graph, uint32_t node) {
    const PrecedenceTable *t = graph->t;
    RelationId *way_on = Arena_nones(t->c.arena, graph->count);
    for (RelationId id = t->entries.count; id-- > 0;)
        if (is_edge(&t->entries.at[id]) &&
            graph->awaited[graph->node[Relation_less(&t->entries.at[id])]] > 0)
            way_on[graph->node[Relation_greater(&t->entries.at[id])]] = id;
    Indices path = {0};
    while (Indices_find(&path, way_on[node]) == NONE) {
        PUSH(t->c.arena, path, way_on[node]);
        node = graph->node[Relation_less(&t->entries.at[way_on[node]])];
    }
    return Symbols_from(path, Indices_find(&path, way_on[node]));
}

void Functions_build(Construction *c) {
    PrecedenceTable *t = (PrecedenceTable *)c;
    Graph graph = graph_of(t);
    FunctionValue *values = NEW_ARRAY(c->arena, FunctionValue, graph.count);
    Indices order = measure_paths(&graph, values);
    History_open(&c->history);
    for (uint32_t node = 0; node < graph.count && t->cycle.count == 0; node++)
        if (graph.awaited[node] > 0)
            t->cycle = find_cycle(&graph, node);
    t->functions = t->cycle.count == 0 ? values : NULL;
    for (uint32_t i = 0; i < order.count && t->functions; i++) {
        FOR_EACH (const uint32_t, member, Groups_at(graph.members, order.at[i])) {
            values[*member] = values[order.at[i]];
            values[*member].born =
                History_record(&c->history, &STEP_FUNCTION_VALUE, *member, order.at[i]);
        }
    }
    History_close(&c->history);
}

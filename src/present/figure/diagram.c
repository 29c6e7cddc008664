#include "present/figure/diagram.h"

enum { TRACK_WIDTH = 2 };

typedef struct {
    FigureBox box;
    uint32_t track; /* of the trunk to its children, counted from the right */
} Seat;

/* The nodes of one distance, and what lies between them and the next column. */
typedef struct {
    Indices nodes;
    uint32_t left;
    uint32_t width;
    uint32_t stub_width;
    uint32_t tracks;
    uint32_t label_width;
} Column;

typedef struct {
    const View *v;
    Diagram nodes;
    Seat *seats;
    Figure figure;
} Layout;

static bool has_children(const DiagramNode *node) {
    FOR_EACH (const DiagramEdge, edge, node->edges)
        if (edge->finds_target)
            return true;
    return false;
}

/* The trunk takes one row of the right side, a stub one, and a loop two. */
static uint32_t inner_height(const DiagramNode *node, uint32_t id) {
    uint32_t ports = has_children(node);
    FOR_EACH (const DiagramEdge, edge, node->edges)
        ports += edge->finds_target ? 0 : 1U + (edge->target == id);
    return MAX(MAX(node->height, ports), 1);
}

static void measure_edges(const DiagramNode *node, uint32_t id, Column *column) {
    FOR_EACH (const DiagramEdge, edge, node->edges) {
        uint32_t label = Line_width(edge->label);
        uint32_t stub = label + (edge->target == id ? 3 : 4 + Line_width(edge->name));
        if (edge->finds_target)
            column->label_width = MAX(column->label_width, label);
        else
            column->stub_width = MAX(column->stub_width, stub);
    }
}

static void seat_node(Layout *l, uint32_t id, uint32_t top, Column *column) {
    const DiagramNode *node = &l->nodes.at[id];
    if (column->nodes.count > 0)
        top = MAX(top, l->seats[LAST(column->nodes)].box.opposite.y + 1);
    l->seats[id].box = (FigureBox){
        {0, top}, {0, top + inner_height(node, id) + 1}, NONE, node->light, node->is_alarming};
    if (node->lower_part < node->rows.count)
        l->seats[id].box.lower_part = top + 1 + node->lower_part;
    PUSH(l->v->arena, column->nodes, id);
    column->width = MAX(column->width, node->width + 4);
    measure_edges(node, id, column);
    l->figure.height = MAX(l->figure.height, l->seats[id].box.opposite.y + 1);
}

/* No child stands above its parent. So a trunk that begins beside the one before it ends below
 * that one, and can run on its left. */
static Column seat_children(Layout *l, Column *column) {
    Column next = {0};
    uint32_t track = 0;
    FOR_EACH (const uint32_t, id, column->nodes) {
        if (!has_children(&l->nodes.at[*id]))
            continue;
        uint32_t top = l->seats[*id].box.corner.y;
        bool is_beside = next.nodes.count > 0 && l->seats[LAST(next.nodes)].box.corner.y >= top;
        track = is_beside ? track + 1 : 0;
        l->seats[*id].track = track;
        column->tracks = MAX(column->tracks, track + 1);
        FOR_EACH (const DiagramEdge, edge, l->nodes.at[*id].edges)
            if (edge->finds_target)
                seat_node(l, edge->target, top, &next);
    }
    next.left = column->left + column->width + column->stub_width + TRACK_WIDTH * column->tracks +
                column->label_width + 2;
    return next;
}

static void stroke(Layout *l, Point from, Point to, StrokeKind kind, Light light) {
    if (from.x != to.x || from.y != to.y)
        PUSH(l->v->arena, l->figure.strokes, {from, to, kind, light});
}

static void put(Layout *l, uint32_t x, uint32_t y, Line line) {
    Figure_put(l->v->arena, &l->figure, (Point){x, y}, line, Line_width(line));
}

static void draw_branch(Layout *l, Point port, uint32_t trunk, const DiagramEdge *edge,
                        uint32_t next_left) {
    uint32_t y = l->seats[edge->target].box.corner.y + 1;
    stroke(l, port, (Point){trunk, port.y}, STROKE_PLAIN, edge->light);
    stroke(l, (Point){trunk, port.y}, (Point){trunk, y}, STROKE_PLAIN, edge->light);
    stroke(l, (Point){trunk, y}, (Point){next_left, y}, STROKE_ARROW, edge->light);
    put(l, next_left - 1 - Line_width(edge->label), y - 1, edge->label);
}

/* The label interrupts the line, which then ends in a name or turns back. */
static void draw_stub(Layout *l, Point port, const DiagramEdge *edge, bool is_loop) {
    Point after = {port.x + 2 + Line_width(edge->label), port.y};
    stroke(l, port, (Point){port.x + 1, port.y}, STROKE_PLAIN, edge->light);
    put(l, port.x + 2, port.y, edge->label);
    if (!is_loop) {
        stroke(l, after, (Point){after.x + 1, port.y}, STROKE_ARROW, edge->light);
        put(l, after.x + 2, port.y, edge->name);
        return;
    }
    stroke(l, after, (Point){after.x + 1, port.y}, STROKE_PLAIN, edge->light);
    stroke(l, (Point){after.x + 1, port.y}, (Point){after.x + 1, port.y + 1}, STROKE_PLAIN,
           edge->light);
    stroke(l, (Point){after.x + 1, port.y + 1}, (Point){port.x, port.y + 1}, STROKE_ARROW,
           edge->light);
}

static void draw_node(Layout *l, uint32_t id, const Column *column, uint32_t next_left) {
    const DiagramNode *node = &l->nodes.at[id];
    FigureBox *box = &l->seats[id].box;
    box->corner.x = column->left;
    box->opposite.x = column->left + column->width - 1;
    if (node->is_hidden)
        return;
    PUSH(l->v->arena, l->figure.boxes, *box);
    put(l, column->left + 2, box->corner.y, node->title);
    for (uint32_t row = 0; row < node->rows.count; row++)
        Figure_put(l->v->arena, &l->figure, (Point){column->left + 2, box->corner.y + 1 + row},
                   node->rows.at[row], column->width - 3);
    Point first = {box->opposite.x, box->corner.y + 1};
    Point port = {first.x, first.y + has_children(node)};
    uint32_t trunk = next_left - column->label_width - 3 - TRACK_WIDTH * l->seats[id].track;
    FOR_EACH (const DiagramEdge, edge, node->edges) {
        if (!edge->is_hidden && edge->finds_target)
            draw_branch(l, first, trunk, edge, next_left);
        else if (!edge->is_hidden)
            draw_stub(l, port, edge, edge->target == id);
        port.y += edge->finds_target ? 0 : 1U + (edge->target == id);
    }
}

Figure Diagram_draw(const View *v, Diagram diagram, uint32_t focus) {
    Layout l = {v, diagram, NEW_ARRAY(v->arena, Seat, diagram.count), {0}};
    Column column = {0};
    seat_node(&l, 0, 0, &column);
    while (column.nodes.count > 0) {
        Column next = seat_children(&l, &column);
        FOR_EACH (const uint32_t, id, column.nodes)
            draw_node(&l, *id, &column, next.left);
        l.figure.width = column.left + column.width + column.stub_width;
        if (Indices_find(&column.nodes, focus) != NONE) {
            l.figure.focus = l.seats[focus].box;
            l.figure.focus.opposite.x += column.stub_width;
        }
        column = next;
    }
    FOR_EACH (const DiagramNode, node, diagram)
        l.figure.largest_box = (Point){MAX(l.figure.largest_box.x, node->width),
                                       MAX(l.figure.largest_box.y, node->height)};
    return l.figure;
}

#include "present/tree_picture.h"

#include "present/show.h"

enum { SMALL_TREE = 40 };

static void add_spot(const View *v, TreePicture *picture, NodeId node, uint32_t parent,
                     bool skips) {
    Line label = Show_empty(v);
    if (node != NONE)
        label = picture->label ? picture->label(v, node)
                               : Show_symbol(v, picture->tree->nodes.at[node].symbol);
    PUSH(v->arena, picture->spots,
         {.node = node,
          .label = label,
          .parent = parent,
          .depth = parent == NONE ? 0 : picture->spots.at[parent].depth + 1,
          .skips = skips});
}

static bool has_one_child(const Tree *tree, NodeId node) {
    NodeId child = tree->nodes.at[node].first_child;
    return child != NONE && tree->nodes.at[child].next_sibling == NONE;
}

static void add_children(const View *v, TreePicture *picture, uint32_t parent) {
    const Tree *tree = picture->tree;
    NodeId node = picture->spots.at[parent].node;
    uint32_t first = picture->spots.count;
    if (node == NONE || tree->nodes.at[node].production == NONE)
        return;
    if (first > MOST_SPOTS) {
        Line_put(v, &picture->spots.at[parent].label, ROLE_SIGN, "…");
        picture->is_cut = true;
        return;
    }
    NodeId child = tree->nodes.at[node].first_child;
    if (child == NONE)
        add_spot(v, picture, NONE, parent, false);
    while (picture->short_chains && has_one_child(tree, node) && has_one_child(tree, child))
        child = tree->nodes.at[child].first_child;
    for (; child != NONE; child = tree->nodes.at[child].next_sibling)
        add_spot(v, picture, child, parent,
                 picture->spots.count == first && child != tree->nodes.at[node].first_child);
    picture->spots.at[parent].children = (Range){first, picture->spots.count};
}

static uint32_t width_together(const TreeSpot *spots, Range range) {
    uint32_t width = 0;
    FOR_RANGE (i, range)
        width += spots[i].width + (i > range.first);
    return width;
}

uint32_t TreePicture_width(const TreePicture *picture) {
    return width_together(picture->spots.at, (Range){0, picture->roots.count});
}

static void place_side_by_side(TreeSpot *spots, Range range, uint32_t left) {
    FOR_RANGE (i, range) {
        spots[i].left = left;
        left += spots[i].width + 1;
    }
}

static void lay_out(TreePicture *picture) {
    assert(picture->spots.count >= picture->roots.count);
    TreeSpot *spots = picture->spots.at;
    for (uint32_t i = picture->spots.count; i-- > 0;)
        spots[i].width = MAX(Line_width(spots[i].label), width_together(spots, spots[i].children));
    place_side_by_side(spots, (Range){0, picture->roots.count}, 0);
    FOR_EACH (const TreeSpot, spot, picture->spots) {
        uint32_t below = MAX(width_together(spots, spot->children), 1);
        place_side_by_side(spots, spot->children,
                           spot->left + (spot->width - 1) / 2 - (below - 1) / 2);
    }
    for (uint32_t i = picture->spots.count; i-- > 0;) {
        TreeSpot *spot = &spots[i];
        Range children = spot->children;
        uint32_t label = Line_width(spot->label);
        uint32_t middle = spot->left + (spot->width - 1) / 2;
        if (children.first < children.end)
            middle = (spots[(children.first + children.end - 1) / 2].middle +
                      spots[(children.first + children.end) / 2].middle) /
                     2;
        spot->middle = MIN(MAX(middle, spot->left + (label - 1) / 2),
                           spot->left + spot->width - 1 - label / 2);
    }
}

static TreePicture filled(const View *v, TreePicture picture) {
    FOR_EACH (const NodeId, root, picture.roots)
        add_spot(v, &picture, *root, NONE, false);
    for (uint32_t i = 0; i < picture.spots.count; i++)
        add_children(v, &picture, i);
    lay_out(&picture);
    return picture;
}

TreePicture TreePicture_make(const View *v, const Tree *tree, Indices roots, bool short_chains) {
    return filled(v, (TreePicture){.tree = tree, .roots = roots, .short_chains = short_chains});
}

TreePicture TreePicture_labelled(const View *v, const Tree *tree,
                                 Line (*label)(const View *v, NodeId node)) {
    Indices roots = {Arena_copy(v->arena, &tree->root, sizeof(NodeId)), 1, 1};
    return filled(v, (TreePicture){.tree = tree, .roots = roots, .label = label});
}

TreePicture TreePicture_whole(const View *v, const Tree *tree) {
    return TreePicture_labelled(v, tree, NULL);
}

void TreePicture_point_at(const View *v, TreePicture *picture, NodeId node) {
    FOR_EACH (TreeSpot, spot, picture->spots)
        if (spot->node == node)
            spot->label = Line_about(CAT(v, Show_sign(v, "["), spot->label, Show_sign(v, "]")),
                                     (Fact){0}, v->is_screen ? LIGHT_NEW : LIGHT_NONE);
    lay_out(picture);
}

/* By node: a number that is the same for subtrees that are the same. */
static uint32_t *shapes_of(const View *v, const Tree *tree, Pool *shapes) {
    uint32_t *shape = NEW_ARRAY(v->arena, uint32_t, tree->nodes.count);
    Indices order = Tree_walk(v->arena, tree, LEFTMOST);
    Indices key = {0};
    while (order.count > 0) {
        NodeId node = POP(order);
        key.count = 0;
        PUSH(v->arena, key, tree->nodes.at[node].symbol);
        PUSH(v->arena, key, tree->nodes.at[node].production);
        for (NodeId child = tree->nodes.at[node].first_child; child != NONE;
             child = tree->nodes.at[child].next_sibling)
            PUSH(v->arena, key, shape[child]);
        shape[node] = Pool_intern(shapes, key.at, key.count * sizeof(uint32_t));
    }
    return shape;
}

/* Goes down as long as the two differ in just one child. */
static void find_difference(const View *v, const Tree *const trees[2], NodeId nodes[2]) {
    Pool shapes = Pool_make(v->arena);
    const uint32_t *shape[2] = {shapes_of(v, trees[0], &shapes), shapes_of(v, trees[1], &shapes)};
    while (trees[0]->nodes.at[nodes[0]].production == trees[1]->nodes.at[nodes[1]].production) {
        NodeId differing[2] = {NONE, NONE};
        NodeId b = trees[1]->nodes.at[nodes[1]].first_child;
        for (NodeId a = trees[0]->nodes.at[nodes[0]].first_child; a != NONE;
             a = trees[0]->nodes.at[a].next_sibling, b = trees[1]->nodes.at[b].next_sibling) {
            if (shape[0][a] == shape[1][b])
                continue;
            if (differing[0] != NONE)
                return;
            differing[0] = a;
            differing[1] = b;
        }
        if (differing[0] == NONE)
            return;
        nodes[0] = differing[0];
        nodes[1] = differing[1];
    }
}

void TreePicture_of_readings(const View *v, const Parse *const parses[2], TreePicture pictures[2]) {
    const Tree *const trees[2] = {&parses[0]->tree, &parses[1]->tree};
    NodeId roots[2] = {trees[0]->root, trees[1]->root};
    bool is_large = trees[0]->nodes.count > SMALL_TREE || v->g->productions.count > SMALL_TREE;
    if (is_large)
        find_difference(v, trees, roots);
    for (int side = 0; side < 2; side++)
        pictures[side] = TreePicture_make(
            v, trees[side], (Indices){Arena_copy(v->arena, &roots[side], sizeof(NodeId)), 1, 1},
            is_large);
}

typedef struct {
    const View *v;
    const TreePicture *picture;
    const FactKind *made_by;
    uint32_t move; /* NONE if the whole tree is shown */
    Line line;
    uint32_t column;
} Pen;

static uint32_t born(const Pen *pen, const TreeSpot *spot) {
    return pen->picture->tree->nodes.at[spot->node].born;
}

/* The move at which a spot appears: bottom-up with its own node, top-down with its parent. */
static uint32_t appears(const Pen *pen, const TreeSpot *spot) {
    if (spot->node != NONE && !pen->picture->grows_down)
        return born(pen, spot);
    return spot->parent == NONE ? 0 : born(pen, &pen->picture->spots.at[spot->parent]);
}

static void draw_at(Pen *pen, uint32_t column, Line line) {
    Line_put(pen->v, &pen->line, ROLE_PROSE,
             Text_repeat(pen->v->arena, " ", column - MIN(column, pen->column)));
    Line_add(pen->v, &pen->line, line);
    pen->column = MAX(column, pen->column) + Line_width(line);
}

static const char *joint(bool up, bool down, bool left, bool right) {
    static const char *const JOINTS[] = {"─", "┴", "┬", "┼", "─", "┘", "┐", "┤",
                                         "─", "└", "┌", "├", "─", "┴", "┬", "┼"};
    return left || right ? JOINTS[up + 2 * down + 4 * left + 8 * right] : "│";
}

static void draw_branches(Pen *pen, const TreeSpot *spot) {
    const TreeSpot *spots = pen->picture->spots.at;
    Range children = spot->children;
    if (children.first == children.end || (pen->move != NONE && born(pen, spot) > pen->move))
        return;
    uint32_t from = MIN(spot->middle, spots[children.first].middle);
    uint32_t to = MAX(spot->middle, spots[children.end - 1].middle);
    Buffer text = Buffer_make(pen->v->arena);
    for (uint32_t x = from, next = children.first; x <= to; x++) {
        bool down = next < children.end && spots[next].middle == x;
        Buffer_add(&text, down && spots[next].skips
                              ? "┊"
                              : joint(x == spot->middle, down, (x > from), (x < to)));
        next += down;
    }
    draw_at(pen, from,
            Line_about(Line_of(pen->v, ROLE_QUIET, Buffer_text(&text)), (Fact){0},
                       pen->move != NONE && born(pen, spot) == pen->move ? LIGHT_NEW : LIGHT_NONE));
}

/* A node that a move has made is a fact about that move. */
static Line label_of(const Pen *pen, const TreeSpot *spot) {
    Line label = CAT(pen->v, spot->label);
    if (pen->move == NONE || spot->node == NONE || born(pen, spot) > pen->move)
        return label;
    Fact fact = Fact_of(pen->made_by, born(pen, spot), pen->v->at.parse);
    return Line_about(label, fact,
                      born(pen, spot) == pen->move ? View_light(pen->v, fact, true) : LIGHT_NONE);
}

/* The focus goes to the node of the latest move so far. */
static void draw_label(Pen *pen, const TreeSpot *spot, Sheet *sheet, uint32_t *latest) {
    if (pen->move != NONE && appears(pen, spot) > pen->move)
        return;
    Line label = label_of(pen, spot);
    if (pen->move != NONE && spot->node != NONE && born(pen, spot) <= pen->move &&
        born(pen, spot) >= *latest) {
        *latest = born(pen, spot);
        sheet->focus_row = sheet->row_count;
        sheet->focus_offset = spot->middle;
    }
    draw_at(pen, spot->middle - (Line_width(label) - 1) / 2, label);
}

/* Proportional letters need more room between them than those of a terminal. */
static Point point_of(const TreeSpot *spot) {
    return (Point){spot->middle * 3 / 2 + 1, 2 * spot->depth};
}

static Figure figure_of(const Pen *pen) {
    const TreePicture *picture = pen->picture;
    Figure figure = {.width = TreePicture_width(picture) * 3 / 2 + 2};
    FOR_EACH (const TreeSpot, spot, picture->spots) {
        figure.height = point_of(spot).y + 1;
        if (pen->move != NONE && appears(pen, spot) > pen->move)
            continue;
        PUSH(pen->v->arena, figure.texts,
             {point_of(spot), pen->v->is_slide ? spot->label : label_of(pen, spot),
              Line_width(spot->label) * 3 / 2 + 1, true});
        const TreeSpot *parent = spot->parent == NONE ? NULL : &picture->spots.at[spot->parent];
        if (parent)
            PUSH(pen->v->arena, figure.strokes,
                 {point_of(parent), point_of(spot),
                  spot->skips ? STROKE_DOTTED_BRANCH : STROKE_BRANCH,
                  pen->move != NONE && born(pen, parent) == pen->move ? LIGHT_NEW : LIGHT_NONE});
    }
    return figure;
}

Sheet *TreePicture_sheet(const View *v, const TreePicture *picture, const FactKind *made_by) {
    uint32_t move = made_by ? v->at.move : NONE;
    Sheet *sheet = Sheet_new(v, Line_prose(v, picture->is_cut ? _("Tree (a part)") : _("Tree")), 1);
    const TreeSpot *spots = picture->spots.at;
    uint32_t latest = 0;
    uint32_t margin = v->is_screen ? 1 : 0;
    for (uint32_t first = 0, end = 0; first < picture->spots.count; first = end) {
        Pen labels = {v, picture, made_by, move, Show_light(v, LIGHT_NONE), 0};
        Pen branches = {v, picture, made_by, move, Show_light(v, LIGHT_NONE), 0};
        for (; end < picture->spots.count && spots[end].depth == spots[first].depth; end++) {
            draw_label(&labels, &spots[end], sheet, &latest);
            draw_branches(&branches, &spots[end]);
        }
        SHEET_ADD(sheet, labels.line);
        if (end < picture->spots.count)
            SHEET_ADD(sheet, branches.line);
    }
    sheet->widths[0] = margin + TreePicture_width(picture);
    Figure figure = figure_of(&(Pen){v, picture, made_by, move, {0}, 0});
    sheet->figure = Arena_copy(v->arena, &figure, sizeof figure);
    return sheet;
}

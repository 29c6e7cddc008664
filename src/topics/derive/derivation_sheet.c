#include "topics/derive/derivation_sheet.h"

#include "present/show.h"

enum { LONGEST_DERIVATION = 300 };

static Line symbols_at(const View *v, const Tree *tree, Indices nodes) {
    Symbols symbols = {0};
    FOR_EACH (const NodeId, node, nodes)
        PUSH(v->arena, symbols, tree->nodes.at[*node].symbol);
    return symbols.count > 0 ? Show_symbols(v, symbols) : (Line){0};
}

/* Puts the children of the node in its place, and writes the new form. In a rightmost derivation
 * they are its handle. */
static Line replace_node(const View *v, const Tree *tree, Indices *form, NodeId node, Light light,
                         bool marks_handle) {
    uint32_t place = Indices_find(form, node);
    assert(form->at);
    Indices next = {0};
    for (uint32_t i = 0; i < place; i++)
        PUSH(v->arena, next, form->at[i]);
    Line line = symbols_at(v, tree, next);
    for (NodeId id = tree->nodes.at[node].first_child; id != NONE;
         id = tree->nodes.at[id].next_sibling)
        PUSH(v->arena, next, id);
    Line children = next.count > place
                        ? symbols_at(v, tree, (Indices){next.at + place, next.count - place, 0})
                        : (Line){0};
    Line_about(children, (Fact){0}, v->is_screen ? light : LIGHT_NONE);
    if (marks_handle)
        children = CAT(v, Show_sign(v, "⌊"), children.count > 0 ? children : Show_empty(v),
                       Show_sign(v, "⌋"));
    Indices rest = {form->at + place + 1, form->count - place - 1, 0};
    const Line parts[] = {children, symbols_at(v, tree, rest)};
    for (uint32_t i = 0; i < COUNT_OF(parts); i++)
        line = CAT(v, line, line.count > 0 && parts[i].count > 0 ? Show_sign(v, " ") : (Line){0},
                   parts[i]);
    FOR_EACH (const NodeId, later, rest)
        PUSH(v->arena, next, *later);
    *form = next;
    return line.count > 0 ? line : Show_empty(v);
}

static void add_row(const View *v, Sheet *sheet, const Tree *tree, Indices *form, NodeId node,
                    Derived shown, bool marks_handle) {
    uint32_t index = sheet->row_count - 1;
    ProductionId p = tree->nodes.at[node].production;
    Line production =
        CAT(v, Show_production_number(v, p), Show_sign(v, ": "), Show_production(v, p));
    Light light = LIGHT_NONE;
    if (shown.made_by) {
        Fact fact = Fact_of(shown.made_by, shown.first_step + index, v->at.parse);
        light = View_light(v, fact, index + 1 == shown.productions && !v->asked);
        Line_about(production, fact, light);
    }
    SHEET_ADD(sheet, CAT(v, Show_light(v, light), Show_sign(v, "⇒")),
              replace_node(v, tree, form, node, light == LIGHT_NEW ? LIGHT_NEW : LIGHT_PREMISE,
                           marks_handle),
              production);
}

static const char *title_of(const View *v, const Tree *tree, Side side) {
    if (!Tree_has_derivation(v->arena, tree, side))
        return _("A derivation");
    return side == LEFTMOST ? _("Leftmost derivation") : _("Rightmost derivation");
}

static Sheet *sheet_of(const View *v, const Tree *tree, Side side, Derived shown,
                       bool marks_handles) {
    Indices nodes = Tree_inner_nodes(v->arena, tree, side);
    if (nodes.count > LONGEST_DERIVATION)
        return NULL;
    Sheet *sheet = Sheet_new(v, Line_prose(v, title_of(v, tree, side)), 3);
    Indices form = {0};
    PUSH(v->arena, form, tree->root);
    SHEET_ADD(sheet, {0}, Show_symbol(v, tree->nodes.at[tree->root].symbol));
    FOR_EACH (const NodeId, node, nodes)
        add_row(v, sheet, tree, &form, *node, shown, marks_handles);
    if (marks_handles && nodes.count > 0)
        PUSH(v->arena, sheet->footer,
             Line_prose(v, _("The corners mark the handle of each form.")));
    sheet->full_height = sheet->row_count;
    if (shown.productions != NONE) {
        sheet->row_count = shown.productions + 1;
        sheet->focus_row = shown.productions;
    }
    return sheet;
}

Sheet *DerivationSheet_make(const View *v, const Tree *tree, Side side, Derived shown) {
    return sheet_of(v, tree, side, shown,
                    side == RIGHTMOST && Tree_has_derivation(v->arena, tree, side));
}

SheetPair DerivationSheet_both(const View *v, const Tree *tree, Side first) {
    Derived all = {.productions = NONE};
    Side second = first == LEFTMOST ? RIGHTMOST : LEFTMOST;
    bool has_first = Tree_has_derivation(v->arena, tree, first);
    bool has_second = Tree_has_derivation(v->arena, tree, second);
    SheetPair both = {DerivationSheet_make(v, tree, !has_first && has_second ? second : first, all),
                      NULL};
    if (!both.upper || !has_first || !has_second)
        return both;
    if (Indices_equal(Tree_inner_nodes(v->arena, tree, LEFTMOST),
                      Tree_inner_nodes(v->arena, tree, RIGHTMOST))) {
        both.upper = DerivationSheet_make(v, tree, RIGHTMOST, all);
        both.upper->title = Line_prose(v, _("Leftmost and rightmost derivation"));
    } else {
        both.lower = DerivationSheet_make(v, tree, second, all);
    }
    return both;
}

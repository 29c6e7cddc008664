#include "topics/derive/derivation_sheet.h"

#include "present/show.h"

enum { LONGEST_DERIVATION = 300 };

/* Puts the children of the node in its place, and writes the new form. */
static Line replace_node(const View *v, const Tree *tree, Indices *form, NodeId node, Light light) {
    Indices next = {0};
    Line line = {0};
    FOR_EACH (const NodeId, old, *form) {
        NodeId first = *old == node ? tree->nodes.at[node].first_child : *old;
        for (NodeId id = first; id != NONE;
             id = *old == node ? tree->nodes.at[id].next_sibling : NONE) {
            PUSH(v->arena, next, id);
            if (line.count > 0)
                Line_put(v, &line, ROLE_SIGN, " ");
            Line_add(v, &line,
                     Line_about(Show_symbol(v, tree->nodes.at[id].symbol), (Fact){0},
                                *old == node && v->is_screen ? light : LIGHT_NONE));
        }
    }
    *form = next;
    return next.count > 0 ? line : Show_empty(v);
}

static void add_row(const View *v, Sheet *sheet, const Tree *tree, Indices *form, NodeId node,
                    Derived shown) {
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
              replace_node(v, tree, form, node, light == LIGHT_NEW ? LIGHT_NEW : LIGHT_PREMISE),
              production);
}

static const char *title_of(const View *v, const Tree *tree, Side side) {
    if (!Tree_has_derivation(v->arena, tree, side))
        return _("A derivation");
    return side == LEFTMOST ? _("Leftmost derivation") : _("Rightmost derivation");
}

Sheet *DerivationSheet_make(const View *v, const Tree *tree, Side side, Derived shown) {
    Indices nodes = Tree_inner_nodes(v->arena, tree, side);
    if (nodes.count > LONGEST_DERIVATION)
        return NULL;
    Sheet *sheet = Sheet_new(v, Line_prose(v, title_of(v, tree, side)), 3);
    Indices form = {0};
    PUSH(v->arena, form, tree->root);
    SHEET_ADD(sheet, {0}, Show_symbol(v, tree->nodes.at[tree->root].symbol));
    FOR_EACH (const NodeId, node, nodes)
        add_row(v, sheet, tree, &form, *node, shown);
    sheet->full_height = sheet->row_count;
    if (shown.productions != NONE) {
        sheet->row_count = shown.productions + 1;
        sheet->focus_row = shown.productions;
    }
    return sheet;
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
                      Tree_inner_nodes(v->arena, tree, RIGHTMOST)))
        both.upper->title = Line_prose(v, _("Leftmost and rightmost derivation"));
    else
        both.lower = DerivationSheet_make(v, tree, second, all);
    return both;
}

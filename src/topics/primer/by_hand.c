#include "topics/primer/by_hand.h"

#include "present/sheet.h"
#include "present/show.h"

Indices ByHand_moves(Arena *arena, const Tree *tree) {
    Indices nodes = Tree_walk(arena, tree, RIGHTMOST);
    Indices_reverse(&nodes);
    return nodes;
}

static HandParse stack_after(Arena *arena, const Tree *tree, uint32_t moves) {
    Indices nodes = ByHand_moves(arena, tree);
    HandParse at = {0};
    for (uint32_t i = 0; i < moves; i++) {
        const Node *node = &tree->nodes.at[nodes.at[i]];
        if (node->production == NONE)
            at.position++;
        else
            at.stack.count -= Grammar_rhs(tree->g, node->production).count;
        PUSH(arena, at.stack, node->symbol);
    }
    return at;
}

uint32_t ByHand_find_trap(Arena *arena, const Tree *tree, ProductionId *tempting) {
    Indices nodes = ByHand_moves(arena, tree);
    for (uint32_t move = 1; move < nodes.count; move++) {
        Symbols stack = stack_after(arena, tree, move).stack;
        for (*tempting = 1; *tempting < tree->g->productions.count; ++*tempting) {
            Symbols rhs = Grammar_rhs(tree->g, *tempting);
            bool is_on_top = rhs.count > 0 && rhs.count <= stack.count &&
                             Indices_equal(rhs, Symbols_from(stack, stack.count - rhs.count));
            if (is_on_top && *tempting != tree->nodes.at[nodes.at[move]].production)
                return move;
        }
    }
    return NONE;
}

Sheet *ByHand_sheet(const View *v, const Tree *tree, uint32_t moves) {
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("By hand")), 3);
    SHEET_HEAD(sheet, CAT(v, Show_light(v, LIGHT_NONE), Line_prose(v, _("Stack"))),
               Line_prose(v, _("Input")), Line_prose(v, _("Action")));
    Indices nodes = ByHand_moves(v->arena, tree);
    Symbols sentence = Tree_sentence(v->arena, tree);
    for (uint32_t i = 0; i <= nodes.count; i++) {
        HandParse at = stack_after(v->arena, tree, i);
        ProductionId p = i < nodes.count ? tree->nodes.at[nodes.at[i]].production : NONE;
        Line action = p == NONE ? Line_of(v, ROLE_WORD, "shift")
                                : CAT(v, Line_of(v, ROLE_WORD, "reduce "), Show_production(v, p));
        Line input = at.position < sentence.count
                         ? Show_symbols(v, Symbols_from(sentence, at.position))
                         : (Line){0};
        Line_list(v, &input, " ", Show_symbol(v, v->g->end));
        sheet->widths[2] = MAX(sheet->widths[2], Line_width(action));
        SHEET_ADD(sheet,
                  CAT(v, Show_light(v, i == moves ? LIGHT_NEW : LIGHT_NONE),
                      i > 0 ? Show_symbols(v, at.stack) : (Line){0}),
                  input, i < moves ? action : (Line){0});
    }
    sheet->flush_right = 2;
    sheet->full_height = sheet->row_count;
    sheet->row_count = moves + 1;
    sheet->focus_row = moves;
    return sheet;
}

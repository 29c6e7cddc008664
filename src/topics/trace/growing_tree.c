/* The tree of a parse with a table, as far as it has grown. */
#include "topics/trace/pictures.h"

#include "topics/trace/move_fact.h"

enum { MOST_ROOTS = 60 };

static Indices roots_after(const View *v, const Parse *parse, uint32_t move) {
    Indices roots = {0};
    if (parse->c->top_down)
        PUSH(v->arena, roots, parse->tree.root);
    for (StackId id = parse->moves.at[move].stack;
         !parse->c->top_down && parse->stack.at[id].node != NONE && roots.count < MOST_ROOTS;
         id = parse->stack.at[id].below)
        PUSH(v->arena, roots, parse->stack.at[id].node);
    Indices_reverse(&roots);
    return roots;
}

static TreePicture final_picture(const View *v, const Parse *parse) {
    return TreePicture_make(v, &parse->tree, roots_after(v, parse, parse->moves.count - 1), false);
}

Sheet *GrowingTree_sheet(const View *v) {
    enum { WIDTH_OF_A_PART = 20 };
    const Parse *parse = v->parse;
    Indices roots = roots_after(v, parse, parse->moves.count - 1);
    bool is_large = parse->tree.nodes.count > MOST_SPOTS / 2 || roots.count == MOST_ROOTS;
    TreePicture last = is_large ? (TreePicture){0} : final_picture(v, parse);
    roots = roots_after(v, parse, v->at.move);
    for (uint32_t move = v->at.move; is_large && v->c->top_down && move > 0; move--) {
        if (parse->moves.at[move].kind == &MOVE_PREDICT) {
            roots.at[0] = parse->stack.at[parse->moves.at[move - 1].stack].node;
            break;
        }
    }
    TreePicture picture = TreePicture_make(v, &parse->tree, roots, false);
    picture.is_cut = is_large;
    picture.grows_down = v->c->top_down;
    Sheet *sheet = TreePicture_sheet(v, &picture, &MOVE_FACT);
    sheet->wanted_width = is_large ? WIDTH_OF_A_PART : 1 + TreePicture_width(&last);
    return sheet;
}

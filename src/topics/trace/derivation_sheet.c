#include "topics/trace/derivation_sheet.h"

#include "present/show.h"

enum { LONGEST_DERIVATION = 300 };

/* Puts the production's right side in place of the outermost nonterminal on that side. */
static Line derive(const View *v, Symbols *form, ProductionId p) {
    assert(form->at);
    uint32_t at = v->c->top_down ? 0 : form->count - 1;
    while (Grammar_is_terminal(v->g, form->at[at]))
        at = v->c->top_down ? at + 1 : at - 1;
    Symbols rhs = Grammar_rhs(v->g, p);
    Symbols next = {0};
    Line line = {0};
    for (uint32_t i = 0; i < form->count + rhs.count - 1; i++) {
        bool is_new = i >= at && i < at + rhs.count;
        PUSH(v->arena, next, is_new ? rhs.at[i - at] : form->at[i < at ? i : i + 1 - rhs.count]);
        if (line.count > 0)
            Line_put(v, &line, ROLE_SIGN, " ");
        Line_add(v, &line,
                 Line_about(Show_symbol(v, LAST(next)), (Fact){0},
                            is_new && View_is_screen(v) ? MARK_PREMISE : MARK_NONE));
    }
    *form = next;
    return next.count > 0 ? line : Show_empty(v);
}

Sheet *DerivationSheet_make(const View *v) {
    if (v->parse->used.count > LONGEST_DERIVATION)
        return NULL;
    Sheet *sheet = Sheet_new(
        v, Line_prose(v, v->c->top_down ? _("Leftmost derivation") : _("Rightmost derivation")), 3);
    Symbols form = {0};
    PUSH(v->arena, form, v->g->start);
    SHEET_ADD(sheet, {0}, Show_symbol(v, v->g->start));
    Indices output = Parse_output(v->arena, v->parse, v->parse->moves.count - 1);
    FOR_EACH (const ProductionId, p, output)
        SHEET_ADD(
            sheet, CAT(v, Show_mark(v, MARK_NONE), Show_sign(v, "⇒")), derive(v, &form, *p),
            CAT(v, Show_production_number(v, *p), Show_sign(v, ": "), Show_production(v, *p)));
    return sheet;
}

/* The contexts of full LL(k) as a sheet, each with its right sides in terms of contexts. */
#include "topics/ll/sheets.h"

#include "model/ll/ll_construction.h"
#include "present/show.h"
#include "topics/table/show_action.h"

typedef struct {
    Sheet sheet;
    bool with_sides;
} ContextSheet;

/* Gives the first link that leaves this context or a later one. */
static LinkId first_link_from(const Contexts *contexts, ContextId from) {
    LinkId low = 0;
    for (LinkId high = contexts->links.count; low < high;) {
        LinkId middle = low + (high - low) / 2;
        if (contexts->links.at[middle].from < from)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* A nonterminal goes by the name of its context as soon as that is known. */
static Line right_side(const View *v, ContextId from, ProductionId p, LinkId *next) {
    const Contexts *contexts = Ll_of(v->c)->contexts;
    Line line = {0};
    for (CoreId core = v->g->productions.at[p].first; Core_next(v->g, core) != NONE; core++) {
        const Link *link = *next < contexts->links.count ? &contexts->links.at[*next] : NULL;
        Line symbol = Show_symbol(v, Core_next(v->g, core));
        if (link && link->from == from && link->core == core) {
            (*next)++;
            Light light = View_is_news(v, link->born) && v->is_screen && !v->cursor.kind
                              ? LIGHT_NEW
                              : LIGHT_NONE;
            if (link->born <= v->at.step)
                symbol =
                    Line_about(Show_row(v, link->to), Fact_of(&CONTEXT_FACT, link->to, 0), light);
        }
        if (line.count > 0)
            Line_put(v, &line, ROLE_SIGN, " ");
        Line_add(v, &line, symbol);
    }
    return line.count > 0 ? line : Show_empty(v);
}

static void make_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    const Context *context = &Ll_of(v->c)->contexts->list.at[row];
    Fact fact = Fact_of(&CONTEXT_FACT, row, 0);
    Light light = View_light(v, fact, View_is_news(v, context->born));
    cells[0] = CAT(v, Show_light(v, light), Line_about(Show_row(v, row), fact, light));
    cells[1] = Show_set(v, context->follow);
    if (!((const ContextSheet *)sheet)->with_sides)
        return;
    LinkId next = first_link_from(Ll_of(v->c)->contexts, row);
    FOR_EACH (const ProductionId, p, Grammar_alternatives(v->g, context->symbol))
        Line_list(v, &cells[2], " | ", right_side(v, row, *p, &next));
}

Sheet *ContextSheet_make(const View *v, bool with_sides) {
    const Contexts *contexts = Ll_of(v->c)->contexts;
    ContextSheet *self =
        SHEET_NEW(ContextSheet, v, Line_prose(v, _("Contexts")), with_sides ? 3 : 2);
    Sheet *sheet = &self->sheet;
    self->with_sides = with_sides;
    if (with_sides)
        SHEET_HEAD(sheet, {0}, Line_prose(v, _("followed by")), Line_prose(v, _("right sides")));
    sheet->make = make_row;
    sheet->fixed = 1;
    sheet->row_count = contexts->list.count;
    Sheet_steady(sheet, View_end_of(v, v->at.steps));
    while (sheet->row_count > 0 && contexts->list.at[sheet->row_count - 1].born > v->at.step)
        sheet->row_count--;
    FOR_EACH (const Fact, premise, v->premises)
        if (premise->kind == &CONTEXT_FACT)
            sheet->focus_row = premise->id;
    return sheet;
}

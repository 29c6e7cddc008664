/* A derivation as a grid, with a row for each form after the start symbol. */
#include "present/show.h"
#include "topics/parts/forms.h"

enum { FORM = 1 };

static const char *help(const View *v) {
    (void)v;
    return _("This part may be left out. Write each form that follows the start symbol in a row.");
}

static const char *keys(const View *v) {
    (void)v;
    return _("This part may be left out. Type the next form, or the number of a production; Ctrl-O "
             "lets you choose the nonterminal and the production.");
}

static void blank(GridWork *w) {
    GridWork_add_column(w, Line_prose(w->v, _("Step")));
    GridWork_add_column(w, CAT(w->v, Show_symbol(w->v, w->v->g->start), Show_sign(w->v, " ⇒")));
    w->grid->row_kind = ROWS_NUMBERED;
}

static Line form_text(const View *v, Symbols form) {
    return form.count > 0 ? Show_symbols(v, form) : Show_empty(v);
}

static Symbols replaced(const View *v, Symbols form, uint32_t place, ProductionId p) {
    Symbols next = {0};
    for (uint32_t i = 0; i < form.count; i++)
        FOR_EACH (const SymbolId, symbol,
                  (i == place ? Grammar_rhs(v->g, p) : (Symbols){&form.at[i], 1, 0}))
            PUSH(v->arena, next, *symbol);
    return next;
}

static Symbols start_of(const View *v) {
    return (Symbols){Arena_copy(v->arena, &v->g->start, sizeof(SymbolId)), 1, 0};
}

static void solve(GridWork *w) {
    const View *v = w->v;
    const Tree *tree = v->parse->trees.list.count > 0 ? v->parse->trees.list.at : &v->parse->tree;
    Indices order = v->parse->outcome == OUTCOME_ACCEPTED && v->parse->errors.count == 0
                        ? Tree_walk(v->arena, tree, LEFTMOST)
                        : (Indices){0};
    Symbols form = start_of(v);
    FOR_EACH (const NodeId, node, order) {
        ProductionId p = tree->nodes.at[*node].production;
        uint32_t place = p == NONE ? NONE : Indices_find(&form, Grammar_lhs(v->g, p));
        if (place == NONE)
            continue;
        form = replaced(v, form, place, p);
        GRID_ADD(w, {0}, form_text(v, form));
    }
}

static bool read_form(Writing s, Symbols *form) {
    *form = (Symbols){0};
    Writing_take_empty(&s);
    for (SymbolId symbol = Writing_symbol(&s); symbol != NONE; symbol = Writing_symbol(&s))
        PUSH(s.arena, *form, symbol);
    return Writing_at_end(&s);
}

static void read(GridWork *w, WorkPart *part) {
    WrittenDerivation *d = NEW(w->v->arena, WrittenDerivation);
    PUSH(w->v->arena, d->forms, {.symbols = start_of(w->v)});
    for (Spot at = {0, FORM}; at.row < w->grid->rows.count; at.row++) {
        WrittenForm form = {0};
        if (!*AnswerGrid_cell(w->grid, at))
            continue;
        form.is_cut = !read_form(GridWork_cell(w, at), &form.symbols);
        if (form.is_cut)
            GridWork_garbled(w, part, at);
        else
            GridWork_note(w, part, d->forms.count, NONE, at);
        PUSH(w->v->arena, d->forms, form);
    }
    part->derivations = (WrittenDerivations){d, 1, 0};
}

/* Each nonterminal of the form above, with each of its productions. */
static GridChoices choices(GridWork *w, Spot at) {
    const View *v = w->v;
    Symbols above = start_of(v);
    GridChoices all = {0};
    if (at.row > 0 && !read_form(GridWork_cell(w, (Spot){at.row - 1, FORM}), &above))
        return all;
    for (uint32_t place = 0; place < above.count; place++) {
        if (!Grammar_is_nonterminal(v->g, above.at[place]))
            continue;
        FOR_EACH (const ProductionId, p, Grammar_alternatives(v->g, above.at[place])) {
            Line next = form_text(v, replaced(v, above, place, *p));
            PUSH(v->arena, all,
                 {SAY(v, _("{1}, by {2}"), next, Show_production(v, *p)),
                  Line_text(v->arena, next)});
        }
    }
    return all;
}

/* The number of a production uses it on the first place for it, from the side that the method works
 * from. */
static uint32_t complete(GridWork *w, Spot at) {
    const View *v = w->v;
    Writing s = GridWork_cell(w, at);
    Symbols above = start_of(v);
    ProductionId p = NONE;
    if (read_form(s, &(Symbols){0}) || !Writing_numbered_production(&s, &p) || p == NONE ||
        !Writing_at_end(&s) ||
        (at.row > 0 && !read_form(GridWork_cell(w, (Spot){at.row - 1, FORM}), &above)))
        return at.row;
    uint32_t place = NONE;
    for (uint32_t i = 0; i < above.count; i++)
        place = above.at[i] == Grammar_lhs(v->g, p) && (place == NONE || v->c->family == FAMILY_LR)
                    ? i
                    : place;
    if (place != NONE)
        GridWork_set(w, at, form_text(v, replaced(v, above, place, p)));
    return at.row;
}

const PartForm DERIVATION_FORM = {
    help, blank, solve, read, .keys = keys, .complete = complete, .choices = choices};

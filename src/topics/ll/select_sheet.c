/* SELECT as facts, and as a sheet with a row for each production. */
#include "topics/ll/sheets.h"

#include "model/ll/ll_construction.h"
#include "present/show.h"
#include "topics/grammar/production_fact.h"
#include "topics/sets/set_facts.h"

static TaskStep birth(const View *v, Fact fact) {
    return Ll_of(v->c)->selects->born[fact.id];
}

static Facts premises(const View *v, Fact fact) {
    return SetFacts_first_then_follow(v, fact.member, v->g->productions.at[fact.id].first,
                                      birth(v, fact));
}

static Line statement(const View *v, Fact fact) {
    return CAT(v, Show_lookahead(v, fact.member), Show_sign(v, " ∈ "),
               Show_select(v, Show_production(v, fact.id)));
}

const FactKind SELECT_FACT = {"select", birth, premises, statement, NULL};

/* What two alternatives share stands out, once they have been compared. */
static Line select_cell(const View *v, ProductionId p, SetId overlap) {
    const Selects *s = Ll_of(v->c)->selects;
    ShownSet set = {.members = s->sets[p],
                    .fresh = View_is_news(v, s->born[p]) ? s->sets[p] : EMPTY_SET,
                    .model = Fact_of(&SELECT_FACT, p, 0)};
    Line members = Show_members(v, set, ", ");
    FOR_EACH (Span, span, members)
        if (span->fact.kind && v->is_screen && Sets_has(v->c->la->sets, overlap, span->fact.member))
            span->role = ROLE_CLASH;
    return CAT(v, Show_sign(v, "{"), members, Show_sign(v, "}"));
}

static Light row_light(const View *v, ProductionId p) {
    const Selects *s = Ll_of(v->c)->selects;
    if (v->asked && v->asked->skill->subject == SUBJECT_PRODUCTION)
        return v->asked->subject == p ? LIGHT_NEW : LIGHT_NONE;
    if (v->cursor.kind ? v->cursor.kind == &SELECT_FACT && v->cursor.id == p
                       : View_is_news(v, s->born[p]))
        return LIGHT_NEW;
    FOR_EACH (const Fact, premise, v->premises)
        if (premise->kind == &SELECT_FACT && premise->id == p)
            return LIGHT_PREMISE;
    return View_is_news(v, s->compared[Grammar_lhs(v->g, p)]) ? LIGHT_PREMISE : LIGHT_NONE;
}

static void make_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    const Selects *s = Ll_of(v->c)->selects;
    ProductionId p = row + 1;
    SymbolId lhs = Grammar_lhs(v->g, p);
    bool is_whole = sheet->head != NULL;
    *cells++ = CAT(v, Show_light(v, row_light(v, p)),
                   Line_as(Show_production_number(v, p), v->is_screen ? ROLE_QUIET : ROLE_WORD));
    *cells++ = Line_about(Show_production(v, p), ProductionFact_of(p),
                          View_light(v, ProductionFact_of(p), false));
    if (s->born[p] > v->at.step)
        return;
    SetId overlap = s->compared[lhs] <= v->at.step
                        ? Sets_intersection(v->c->la->sets, s->overlaps[lhs], s->sets[p])
                        : EMPTY_SET;
    if (is_whole)
        *cells++ = Show_set(v, v->c->first->of_rest[v->g->productions.at[p].first]);
    *cells++ = select_cell(v, p, overlap);
    if (is_whole && overlap != EMPTY_SET)
        *cells = Line_as(Show_list(v, overlap), ROLE_CLASH);
}

Sheet *SelectSheet_make(const View *v, bool is_whole) {
    Sheet *sheet = Sheet_new(v, Show_select(v, (Line){0}), is_whole ? 5 : 3);
    bool has_overlap = false;
    FOR_RANGE (symbol, v->g->nonterminals)
        has_overlap = has_overlap || Ll_of(v->c)->selects->overlaps[symbol] != EMPTY_SET;
    if (is_whole)
        SHEET_HEAD(sheet, {0}, {0}, Show_first(v, (Line){0}), sheet->title,
                   has_overlap && !v->asked ? Line_prose(v, _("shared")) : (Line){0});
    sheet->make = make_row;
    sheet->row_count = v->g->productions.count - 1;
    sheet->fixed = 1;
    sheet->flush_right = 1;
    sheet->gap = is_whole ? 2 : 1;
    Sheet_steady(sheet, View_end_of(v, v->at.steps));
    for (ProductionId p = v->g->productions.count; v->is_screen && p-- > 1;)
        if (row_light(v, p) != LIGHT_NONE)
            sheet->focus_row = p - 1;
    return sheet;
}

#include "topics/operator/matrix.h"

#include "present/sheet.h"
#include "present/show.h"
#include "topics/grammar/production_fact.h"
#include "topics/operator/edge_phases.h"

static const RelationEntry *entry_of(const View *v, RelationId id) {
    return &PrecedenceTable_of(v->c)->entries.at[id];
}

Line Matrix_sign(const View *v, Relation relation) {
    static const char *const SIGNS[] = {
        [RELATION_YIELDS] = "⋖", [RELATION_EQUALS] = "≐", [RELATION_TAKES] = "⋗"};
    return Show_sign(v, SIGNS[relation]);
}

Relation Matrix_read_sign(Writing *s) {
    static const char *const SPELLINGS[RELATION_COUNT][8] = {
        [RELATION_YIELDS] = {"⋖", "<·", "<.", "<•", "<", "≺", "\\lessdot"},
        [RELATION_EQUALS] = {"≐", "=·", "=.", "=•", "=", "≖", "\\doteq"},
        [RELATION_TAKES] = {"⋗", "·>", ".>", "•>", ">", "≻", "\\gtrdot"}};
    s->at = Text_skip_spaces(s->at);
    Relation relation = 0;
    while (relation < RELATION_COUNT && !Text_starts_any(s->at, SPELLINGS[relation]))
        relation++;
    s->at += relation < RELATION_COUNT ? Text_starts_any(s->at, SPELLINGS[relation]) : 0;
    return relation;
}

Line Matrix_relation(const View *v, RelationId id) {
    const RelationEntry *entry = entry_of(v, id);
    return CAT(v, Show_symbol(v, entry->left), Show_sign(v, " "), Matrix_sign(v, entry->relation),
               Show_sign(v, " "), Show_symbol(v, entry->right));
}

/* Gives the nonterminal from whose set the relation comes, or that stands between its terminals. */
static SymbolId nonterminal_of(const Grammar *g, const RelationEntry *entry) {
    if (entry->cause == NONE)
        return g->start;
    return Core_next(g, entry->cause + (entry->relation != RELATION_TAKES));
}

static TaskStep birth(const View *v, Fact fact) {
    return entry_of(v, fact.id)->born;
}

static Facts premises(const View *v, Fact fact) {
    const RelationEntry *entry = entry_of(v, fact.id);
    Facts facts = {0};
    if (entry->relation == RELATION_YIELDS)
        Facts_add(v->arena, &facts,
                  EdgePhases_fact(LEFTMOST, nonterminal_of(v->g, entry), entry->right));
    if (entry->relation == RELATION_TAKES)
        Facts_add(v->arena, &facts,
                  EdgePhases_fact(RIGHTMOST, nonterminal_of(v->g, entry), entry->left));
    if (entry->cause != NONE)
        Facts_add(v->arena, &facts, ProductionFact_of(Core_production(v->g, entry->cause)));
    if (facts.count == 0)
        Facts_add(v->arena, &facts,
                  ProductionFact_of(Grammar_alternatives(v->g, v->g->start).at[0]));
    return facts;
}

static Line statement(const View *v, Fact fact) {
    return Matrix_relation(v, fact.id);
}

const FactKind RELATION_FACT = {"relation", birth, premises, statement, NULL};

Line Matrix_reason(const View *v, Step step) {
    const RelationEntry *entry = entry_of(v, step.fact);
    SymbolId symbol = nonterminal_of(v->g, entry);
    const SymbolId whole[] = {v->g->end, v->g->start, v->g->end};
    Line place = entry->cause != NONE
                     ? Show_production(v, Core_production(v->g, entry->cause))
                     : SAY(v, _("the whole input, {1}"),
                           Show_symbols(v, (Symbols){(SymbolId *)whole, COUNT_OF(whole), 0}));
    Line left = Show_symbol(v, entry->left);
    Line right = Show_symbol(v, entry->right);
    Line relation = Matrix_relation(v, step.fact);
    if (entry->relation == RELATION_EQUALS)
        return SAY(v,
                   _("In {1}, no other terminal stands between {2} and {3}. They belong to one "
                     "phrase: {4}."),
                   place, left, right, relation);
    if (entry->relation == RELATION_YIELDS)
        return SAY(v,
                   _("In {1}, {2} stands before {3}, and {4} is in {5}. The phrase of {4} lies "
                     "deeper and is reduced first: {6}."),
                   place, left, Show_symbol(v, symbol), right,
                   EdgePhases_set_name(v, LEFTMOST, symbol), relation);
    return SAY(v,
               _("In {1}, {2} stands after {3}, and {4} is in {5}. The phrase of {4} lies deeper "
                 "and is reduced first: {6}."),
               place, right, Show_symbol(v, symbol), left,
               EdgePhases_set_name(v, RIGHTMOST, symbol), relation);
}

typedef struct {
    Sheet sheet;
    Symbols terminals;

} MatrixSheet;

static Line cell_text(const View *v, SymbolId left, SymbolId right) {
    const RelationId *cell = PrecedenceTable_cell(PrecedenceTable_of(v->c), left, right);
    uint32_t standing = 0;
    for (Relation relation = 0; relation < RELATION_COUNT; relation++)
        standing += cell[relation] != NONE && entry_of(v, cell[relation])->born <= v->at.step &&
                    entry_of(v, cell[relation])->struck > v->at.step;
    Line text = {0};
    Light strongest = LIGHT_NONE;
    for (Relation relation = 0; relation < RELATION_COUNT; relation++) {
        const RelationEntry *entry = cell[relation] == NONE ? NULL : entry_of(v, cell[relation]);
        if (!entry || entry->born > v->at.step)
            continue;
        Fact fact = Fact_of(&RELATION_FACT, cell[relation], 0);
        Light light =
            View_light(v, fact, View_is_news(v, entry->born) || View_is_news(v, entry->struck));
        Line sign = Matrix_sign(v, relation);
        if (entry->struck <= v->at.step)
            sign = Line_as(CAT(v, Show_sign(v, "("), sign, Show_sign(v, ")")), ROLE_STRUCK);
        else if (standing > 1)
            sign = Line_as(sign, ROLE_CLASH);
        strongest = MAX(strongest, light);
        Line_list(v, &text, "/", Line_about(sign, fact, light));
    }
    return CAT(v, Show_light(v, strongest), text);
}

static void make_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    const MatrixSheet *self = (const MatrixSheet *)sheet;
    cells[0] = CAT(v, Show_light(v, LIGHT_NONE), Show_symbol(v, self->terminals.at[row]));
    for (uint32_t column = MAX(sheet->window.first, 1);
         column < MIN(sheet->window.end, sheet->column_count) && !sheet->is_blank; column++)
        cells[column] = cell_text(v, self->terminals.at[row], self->terminals.at[column - 1]);
}

Symbols Matrix_terminals(const View *v) {
    Symbols terminals = {NEW_ARRAY(v->arena, SymbolId, v->g->end + 1), v->g->end + 1, 0};
    for (SymbolId terminal = 0; terminal <= v->g->end; terminal++)
        terminals.at[Grammar_rank(v->g, terminal)] = terminal;
    return terminals;
}

Sheet *Matrix_sheet(const View *v, SymbolId left, SymbolId right) {
    Symbols terminals = Matrix_terminals(v);
    MatrixSheet *self =
        SHEET_NEW(MatrixSheet, v, Line_prose(v, _("Relations")), 1 + terminals.count);
    Sheet *sheet = &self->sheet;
    Lines head = {0};
    PUSH(v->arena, head, {0});
    FOR_EACH (const SymbolId, terminal, terminals)
        PUSH(v->arena, head, CAT(v, Show_light(v, LIGHT_NONE), Show_symbol(v, *terminal)));
    Sheet_set_head(sheet, head.at, head.count);
    self->terminals = terminals;
    sheet->make = make_row;
    sheet->row_count = terminals.count;
    sheet->fixed = 1;
    sheet->kind = SHEET_GRID;
    sheet->gap = v->is_screen ? 1 : 2;
    Sheet_steady(sheet, View_end_of(v, History_phase_around(&v->c->history, v->at.step)));
    sheet->focus_row = Indices_find(&terminals, left);
    sheet->focus_column = 1 + Indices_find(&terminals, right);
    return sheet;
}

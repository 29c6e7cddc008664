#include "topics/cyk/triangle_sheet.h"

#include "model/cyk/cyk_parse.h"
#include "present/sheet.h"
#include "present/show.h"
#include "topics/grammar/production_fact.h"

View TriangleSheet_view(const View *v) {
    return View_of_grammar(*v, Cyk_of(v->c)->normal);
}

Line TriangleSheet_cell_name(const View *v, Stretch stretch) {
    return Line_of(
        v, ROLE_WORD,
        Text_format(v->arena, "X[%u,%u]", stretch.from + 1, stretch.from + stretch.length));
}

static TaskStep birth(const View *v, Fact fact) {
    return Task_step_of_move(v->task, fact.member, fact.id);
}

/* The productions of a normal form stand for those of the grammar, at which the chain ends. */
static Facts premises(const View *v, Fact fact) {
    const Parse *parse = v->task->parses.at[fact.member];
    const Triangle *t = CykParse_triangle(parse);
    Step step = History_at(&parse->history, fact.id);
    const CykEntry *entry = &t->entries.at[step.fact];
    if (step.kind == &STEP_READ_BACK)
        return Facts_of(v->arena, Fact_of(&CYK_FACT, entry->born, fact.member));
    Facts facts = {0};
    if (entry->left != NONE) {
        Facts_add(v->arena, &facts,
                  Fact_of(&CYK_FACT, t->entries.at[entry->left].born, fact.member));
        Facts_add(v->arena, &facts,
                  Fact_of(&CYK_FACT, t->entries.at[entry->right].born, fact.member));
    }
    if (t->g == parse->c->g)
        Facts_add(v->arena, &facts, ProductionFact_of(entry->production));
    else if (entry->left == NONE)
        Facts_add(
            v->arena, &facts,
            ProductionFact_of(Core_production(
                parse->c->g,
                Grammar_uses(parse->c->g, parse->request.sentence.at[entry->stretch.from]).at[0])));
    return facts;
}

static Line statement(const View *v, Fact fact) {
    const Parse *parse = v->task->parses.at[fact.member];
    const Triangle *t = CykParse_triangle(parse);
    Step step = History_at(&parse->history, fact.id);
    View normal = TriangleSheet_view(v);
    if (step.kind == &STEP_READ_BACK)
        return Show_production(&normal, t->entries.at[step.fact].production);
    return CAT(v, Show_symbol(&normal, Triangle_symbol(t, step.fact)), Show_sign(v, " ∈ "),
               TriangleSheet_cell_name(v, t->entries.at[step.fact].stretch));
}

const FactKind CYK_FACT = {"cyk", birth, premises, statement, NULL};

/* Gives the cell of the step or of the question, or NONE. */
static uint32_t cell_at_hand(const View *v) {
    const Triangle *t = CykParse_triangle(v->parse);
    Step step = View_own_step(v);
    if (v->asked)
        return v->asked->subject;
    if (step.kind == &STEP_READ_BACK)
        return Triangle_cell(t, t->entries.at[step.fact].stretch);
    return step.kind == &STEP_CYK_ENTRY || step.kind == &STEP_CYK_EMPTY ? step.cause : NONE;
}

typedef struct {
    Sheet sheet;
    uint32_t cells_done; /* or begun */
    uint32_t at_hand;
} TriangleSheet;

static Line cell_text(const TriangleSheet *self, const View *v, uint32_t cell) {
    const Triangle *t = CykParse_triangle(v->parse);
    View normal = TriangleSheet_view(v);
    Line text = {0};
    Light strongest = cell == self->at_hand && !v->cursor.kind ? LIGHT_NEW : LIGHT_NONE;
    FOR_RANGE (id, Triangle_entries(t, cell)) {
        StepId born = t->entries.at[id].born;
        Fact fact = Fact_of(&CYK_FACT, born, v->at.parse);
        Light light = View_light(v, fact, born == v->at.move && !v->asked);
        strongest = MAX(strongest, light);
        if (born <= v->at.move)
            Line_list(v, &text, ",",
                      Line_about(Show_symbol(&normal, Triangle_symbol(t, id)), fact, light));
    }
    if (text.count == 0 && cell < self->cells_done)
        text = Line_of(v, ROLE_SIGN, "-");
    return CAT(v, Show_light(v, strongest), text);
}

static void make_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    const Triangle *t = CykParse_triangle(v->parse);
    cells[0] = Show_number(v, row + 1);
    for (uint32_t column = MAX(sheet->window.first, 1);
         column < MIN(sheet->window.end, sheet->column_count - row); column++)
        cells[column] = cell_text((const TriangleSheet *)sheet, v,
                                  Triangle_cell(t, (Stretch){column - 1, row + 1}));
}

static TriangleSheet *sheet_with_head(const View *v) {
    Symbols input = v->parse->request.sentence;
    Lines head = {0};
    PUSH(v->arena, head, v->is_screen ? (Line){0} : Line_prose(v, _("length")));
    FOR_EACH (const SymbolId, terminal, input)
        PUSH(v->arena, head, CAT(v, Show_light(v, LIGHT_NONE), Show_symbol(v, *terminal)));
    TriangleSheet *self =
        SHEET_NEW(TriangleSheet, v, Line_prose(v, _("Triangle, by length and start")), head.count);
    Sheet *sheet = &self->sheet;
    Sheet_set_head(sheet, head.at, head.count);
    sheet->short_title = Line_prose(v, _("Triangle"));
    sheet->fixed = 1;
    sheet->flush_right = 1;
    sheet->kind = SHEET_GRID;
    sheet->gap = v->is_screen ? 1 : 2;
    return self;
}

Sheet *TriangleSheet_make(const View *v) {
    const Triangle *t = CykParse_triangle(v->parse);
    TriangleSheet *self = sheet_with_head(v);
    Sheet *sheet = &self->sheet;
    Step step = View_own_step(v);
    bool is_filling = step.kind == &STEP_CYK_ENTRY || step.kind == &STEP_CYK_EMPTY;
    self->at_hand = cell_at_hand(v);
    self->cells_done = is_filling ? step.cause + 1 : (v->at.move == 0 ? 0 : NONE);
    sheet->make = make_row;
    sheet->row_count = t->input.count;
    sheet->v.at.move = NONE - 1;
    Sheet_steady(sheet, v->at.step);
    sheet->v.at.move = v->at.move;
    if (self->at_hand != NONE) {
        sheet->focus_row = Triangle_stretch(t, self->at_hand).length - 1;
        sheet->focus_column = Triangle_stretch(t, self->at_hand).from + 1;
    }
    return sheet;
}

Sheet *TriangleSheet_blank(const View *v) {
    enum { CELL_WIDTH = 7 };
    Sheet *sheet = &sheet_with_head(v)->sheet;
    for (uint32_t column = 1; column < sheet->column_count; column++) {
        sheet->widths[column] = MAX(sheet->widths[column], CELL_WIDTH);
        SHEET_ADD(sheet, Show_number(v, column));
    }
    sheet->is_blank = true;
    return sheet;
}

Sheet *TriangleSheet_grammar(const View *v) {
    View normal = TriangleSheet_view(v);
    Step step = View_own_step(v);
    bool has_entry = !v->asked && (step.kind == &STEP_CYK_ENTRY || step.kind == &STEP_READ_BACK);
    ProductionId used =
        has_entry ? CykParse_triangle(v->parse)->entries.at[step.fact].production : NONE;
    Sheet *sheet =
        Sheet_new(v, Line_prose(v, normal.g == v->g ? _("Grammar") : _("Normal form")), 1);
    for (ProductionId p = 1; p < normal.g->productions.count; p++) {
        Light light = p == used ? LIGHT_PREMISE : LIGHT_NONE;
        SHEET_ADD(sheet, CAT(v, Show_light(v, light),
                             Line_about(Show_production(&normal, p), (Fact){0}, light)));
    }
    sheet->focus_row = has_entry ? used - 1 : NONE;
    return sheet;
}

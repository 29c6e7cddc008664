#include "topics/sets/set_sheet.h"

#include "model/lr/lr_construction.h"
#include "model/sets/follow.h"
#include "present/show.h"
#include "topics/sets/set_facts.h"

/* Beyond this many passes, only the latest have a column. */
enum { MOST_PASSES = 12, PASS_COLUMNS_START = 3 };

static ShownSet shown_set(const View *v, const Passes *passes, SymbolId symbol) {
    ShownSet set = {.members = GrowingSets_at(&passes->sets, symbol, v->at.step),
                    .model = Fact_of(SetFacts_kind(v, passes), symbol, 0)};
    SetId before = v->is_screen && View_is_news(v, v->at.step)
                       ? GrowingSets_at(&passes->sets, symbol, v->at.step - 1)
                       : set.members;
    if (before != set.members)
        set.fresh = Sets_minus(v->c->la->sets, set.members, before);
    return set;
}

static Line braced(const View *v, ShownSet set) {
    return CAT(v, Show_sign(v, "{"), Show_members(v, set, ", "), Show_sign(v, "}"));
}

static Light row_light(const View *v, const FactKind *kind, SymbolId symbol, bool is_new) {
    if (v->cursor.kind ? v->cursor.kind == kind && v->cursor.id == symbol : is_new)
        return LIGHT_NEW;
    FOR_EACH (const Fact, premise, v->premises)
        if (premise->kind == kind && premise->id == symbol)
            return LIGHT_PREMISE;
    return LIGHT_NONE;
}

static Line nullable_cell(const View *v, SymbolId symbol) {
    StepId born = v->c->first->nullable[symbol];
    Fact fact = Fact_of(&NULLABLE_FACT, symbol, 0);
    Light light = View_light(v, fact, View_is_news(v, born));
    return born > v->at.step
               ? (Line){0}
               : CAT(v, Show_light(v, light), Line_about(Line_prose(v, _("yes")), fact, light));
}

/* Gives the steps of the phase that works these sets out. */
static Range steps_of(const View *v, const Passes *passes) {
    return History_phase_around(&v->c->history, passes->pass_ends.at[0]);
}

static bool has_nullable_column(const View *v, const Passes *passes) {
    return passes != v->c->follow && !v->asked &&
           History_at(&v->c->history, steps_of(v, passes).first + 1).kind == &STEP_NULLABLE;
}

typedef struct {
    Sheet sheet;
    const Passes *passes;
    Indices shown; /* the passes that have a column */
} PassSheet;

static void make_passes_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    const PassSheet *self = (const PassSheet *)sheet;
    SymbolId symbol = v->g->nonterminals.first + row;
    ShownSet set = shown_set(v, self->passes, symbol);
    Light light = v->asked && v->asked->subject == symbol
                      ? LIGHT_NEW
                      : row_light(v, set.model.kind, symbol, set.fresh != EMPTY_SET);
    *cells++ = CAT(v, Show_light(v, light), Show_symbol(v, symbol));
    if (has_nullable_column(v, self->passes))
        *cells++ = nullable_cell(v, symbol);
    if (v->asked && symbol < v->asked->subject && v->asked->subject != NONE)
        *cells = braced(v, (ShownSet){.members = GrowingSets_final(&self->passes->sets, symbol)});
    else if (v->asked && symbol == v->asked->subject)
        *cells = Show_sign(v, "?");
    if (v->asked)
        return;
    View brief = *v;
    brief.most = v->short_names || v->most == NONE ? v->most : 4;
    *cells++ = braced(&brief, set);
    set.with_marks = true;
    FOR_EACH (const uint32_t, pass, self->shown) {
        bool has_begun = *pass == 0 || self->passes->pass_ends.at[*pass - 1] < v->at.step;
        set.members = has_begun ? Passes_added(self->passes, symbol, *pass, v->at.step) : EMPTY_SET;
        *cells++ = Show_members(&brief, set, v->is_screen ? "," : ", ");
    }
}

static SymbolId focus_symbol(const View *v, const Passes *passes) {
    if (v->asked)
        return v->asked->skill->subject == SUBJECT_NONTERMINAL ? v->asked->subject : NONE;
    Step step = View_step(v);
    if (step.kind == &STEP_NULLABLE)
        return step.fact;
    bool is_addition = passes == v->c->follow
                           ? step.kind == &STEP_FOLLOW || step.kind == &STEP_FOLLOW_END
                           : step.kind == &STEP_FIRST;
    return is_addition ? passes->sets.additions.at[step.fact].owner : NONE;
}

static void set_passes_head(const View *v, PassSheet *self, uint32_t current) {
    Sheet *sheet = &self->sheet;
    Lines head = {0};
    PUSH(v->arena, head, {0});
    if (has_nullable_column(v, self->passes))
        PUSH(v->arena, head, CAT(v, Show_light(v, LIGHT_NONE), Line_prose(v, _("nullable"))));
    PUSH(v->arena, head, v->is_screen && !v->asked ? Line_prose(v, _("so far")) : sheet->title);
    FOR_EACH (const uint32_t, pass, self->shown) {
        PUSH(v->arena, head,
             CAT(v, Show_light(v, LIGHT_NONE), Show_count(v, _("pass {1}"), *pass + 1)));
        sheet->focus_column = *pass == current ? head.count - 1 : sheet->focus_column;
    }
    sheet->column_count = head.count;
    Sheet_set_head(sheet, head.at, head.count);
    sheet->divider = self->shown.count > 0 ? head.count - self->shown.count : NONE;
}

Sheet *SetSheet_passes(const View *v, const Passes *passes) {
    PassSheet *self = SHEET_NEW(PassSheet, v, SetFacts_name(v, passes, (Line){0}),
                                PASS_COLUMNS_START + MOST_PASSES);
    Sheet *sheet = &self->sheet;
    uint32_t count = passes->pass_ends.count;
    uint32_t current = MIN(Indices_rank(&passes->pass_ends, v->at.step), count - 1);
    uint32_t first = current / MOST_PASSES * MOST_PASSES;
    /* The last pass adds nothing, so paper has no column for it. */
    count -= !v->is_screen;
    for (uint32_t pass = first; pass < MIN(count, first + MOST_PASSES) && !v->asked &&
                                (v->is_screen || count <= MOST_PASSES);
         pass++)
        PUSH(v->arena, self->shown, pass);
    self->passes = passes;
    sheet->make = make_passes_row;
    sheet->row_count = v->g->nonterminals.end - v->g->nonterminals.first;
    sheet->fixed = 1;
    sheet->gap = v->is_screen ? 1 : 2;
    set_passes_head(v, self, current);
    Sheet_steady(sheet, View_end_of(v, steps_of(v, passes)));
    SymbolId focus = focus_symbol(v, passes);
    sheet->focus_row = focus == NONE ? NONE : focus - v->g->nonterminals.first;
    if (View_step(v).kind == &STEP_OPEN || View_step(v).kind == &STEP_NULLABLE)
        sheet->focus_column = 0;
    return sheet;
}

typedef struct {
    Sheet sheet;
    VEC(const Passes *) columns;
} FinishedSheet;

static void make_sets_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    const FinishedSheet *self = (const FinishedSheet *)sheet;
    SymbolId symbol = v->g->nonterminals.first + row;
    Light light = LIGHT_NONE;
    for (uint32_t i = 0; i < self->columns.count; i++) {
        ShownSet set = shown_set(v, self->columns.at[i], symbol);
        Light of_set = row_light(v, set.model.kind, symbol, false);
        light = MAX(light, of_set);
        cells[i + 1] = braced(v, set);
    }
    cells[0] = CAT(v, Show_light(v, light), Show_symbol(v, symbol));
    if (v->c->first->nullable_apart && v->c->first->nullable[symbol] != NONE)
        Line_list(v, &cells[1], " ",
                  Line_about(Line_prose(v, _("nullable")), Fact_of(&NULLABLE_FACT, symbol, 0),
                             View_light(v, Fact_of(&NULLABLE_FACT, symbol, 0), false)));
}

Sheet *SetSheet_finished(const View *v, bool with_follow) {
    FinishedSheet *self =
        SHEET_NEW(FinishedSheet, v, Show_first(v, (Line){0}), with_follow ? 3 : 2);
    Sheet *sheet = &self->sheet;
    PUSH(v->arena, self->columns, &v->c->first->passes);
    if (with_follow) {
        PUSH(v->arena, self->columns, v->c->follow);
        Line_list(v, &sheet->title, ", ", Show_follow(v, (Line){0}));
    }
    sheet->make = make_sets_row;
    sheet->row_count = v->g->nonterminals.end - v->g->nonterminals.first;
    sheet->fixed = 1;
    sheet->gap = 1;
    Sheet_steady(sheet, v->at.step);
    FOR_EACH (const Fact, premise, v->premises)
        if (premise->kind == &FIRST_FACT || (with_follow && premise->kind == &FOLLOW_FACT))
            sheet->focus_row = premise->id - v->g->nonterminals.first;
    return sheet;
}

void SetSheet_add_follow_footer(Sheet *sheet, StateId state) {
    enum { MOST = 2 };
    const View *v = &sheet->v;
    const Automaton *a = Lr_of(v->c)->automaton;
    Symbols symbols = {0};
    FOR_EACH (const Fact, premise, v->premises)
        if (premise->kind == &FOLLOW_FACT)
            PUSH(v->arena, symbols, premise->id);
    FOR_RANGE (item, a->states.at[state].items) {
        SymbolId lhs = Core_lhs(v->g, a->items.at[item].core);
        if (Item_next(a, item) == NONE &&
            !Grammar_accepts(v->g, Core_production(v->g, a->items.at[item].core)) &&
            Indices_find(&symbols, lhs) == NONE)
            PUSH(v->arena, symbols, lhs);
    }
    symbols.count = MIN(symbols.count, MOST);
    Indices_sort(&symbols);
    FOR_EACH (const SymbolId, symbol, symbols)
        PUSH(v->arena, sheet->footer,
             CAT(v, Show_light(v, row_light(v, &FOLLOW_FACT, *symbol, false)),
                 Show_follow(v, Show_symbol(v, *symbol)), Show_sign(v, " = "),
                 braced(v, shown_set(v, v->c->follow, *symbol))));
    /* The pane is as large as any state needs. */
    sheet->full_height += 1 - symbols.count;
    sheet->wanted_width = Sheet_width(sheet, sheet->widths);
    for (SymbolId symbol = v->g->nonterminals.first;
         symbol < MIN(v->g->goal, v->g->nonterminals.first + 30); symbol++) {
        uint32_t width =
            4 + Line_width(CAT(v, Show_follow(v, Show_symbol(v, symbol)),
                               Show_set(v, GrowingSets_final(&v->c->follow->sets, symbol))));
        sheet->wanted_width = MAX(sheet->wanted_width, width);
    }
}

#include "present/sheet_sets.h"

#include "present/show.h"

/* Beyond this many passes, only the latest have a column. */
enum { MOST_PASSES = 12, PASS_COLUMNS_START = 3 };

static FactKind kind_of(const View *v, const Passes *passes) {
    return passes == v->c->follow ? FACT_FOLLOW : FACT_FIRST;
}

static ShownSet shown_set(const View *v, const Passes *passes, SymbolId symbol) {
    ShownSet set = {.members = GrowingSets_at(&passes->sets, symbol, v->at.step),
                    .model = Fact_of(kind_of(v, passes), symbol, 0)};
    SetId before = View_is_screen(v) && View_is_news(v, v->at.step)
                       ? GrowingSets_at(&passes->sets, symbol, v->at.step - 1)
                       : set.members;
    if (before != set.members)
        set.fresh = Sets_minus(v->c->la->sets, set.members, before);
    return set;
}

static Line braced(const View *v, ShownSet set) {
    return CAT(v, Show_sign(v, "{"), Show_members(v, set, ", "), Show_sign(v, "}"));
}

static Mark row_mark(const View *v, FactKind kind, SymbolId symbol, bool is_new) {
    if (v->cursor.kind != FACT_NONE ? v->cursor.kind == kind && v->cursor.id == symbol : is_new)
        return MARK_NEW;
    FOR_EACH (const Fact, premise, v->premises)
        if (premise->kind == kind && premise->id == symbol)
            return MARK_PREMISE;
    return MARK_NONE;
}

static Line nullable_cell(const View *v, SymbolId symbol) {
    StepId born = v->c->first->nullable[symbol];
    Fact fact = Fact_of(FACT_NULLABLE, symbol, 0);
    Mark mark = View_mark(v, fact, View_is_news(v, born));
    return born > v->at.step
               ? (Line){0}
               : CAT(v, Show_mark(v, mark), Line_about(Line_prose(v, _("yes")), fact, mark));
}

static bool has_nullable_column(const View *v, const Passes *passes) {
    return passes != v->c->follow && !v->asked &&
           History_at(&v->c->history, v->c->history.phases[PHASE_FIRST].first + 1).kind ==
               STEP_NULLABLE;
}

/* `columns` holds the passes that have one. */
static void make_passes_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    SymbolId symbol = v->g->nonterminals.first + row;
    ShownSet set = shown_set(v, sheet->passes, symbol);
    Mark mark = v->asked && v->asked->subject == symbol
                    ? MARK_NEW
                    : row_mark(v, set.model.kind, symbol, set.fresh != EMPTY_SET);
    *cells++ = CAT(v, Show_mark(v, mark), Show_symbol(v, symbol));
    if (has_nullable_column(v, sheet->passes))
        *cells++ = nullable_cell(v, symbol);
    if (v->asked && symbol < v->asked->subject)
        *cells = braced(v, (ShownSet){.members = GrowingSets_final(&sheet->passes->sets, symbol)});
    else if (v->asked && symbol == v->asked->subject)
        *cells = Show_sign(v, "?");
    if (v->asked)
        return;
    View brief = *v;
    brief.most = v->short_names || v->most == NONE ? v->most : 4;
    *cells++ = braced(&brief, set);
    set.with_marks = true;
    FOR_EACH (const uint32_t, pass, sheet->columns) {
        bool has_begun = *pass == 0 || sheet->passes->pass_ends.at[*pass - 1] < v->at.step;
        set.members =
            has_begun ? Passes_added(sheet->passes, symbol, *pass, v->at.step) : EMPTY_SET;
        *cells++ = Show_members(&brief, set, View_is_screen(v) ? "," : ", ");
    }
}

static SymbolId focus_symbol(const View *v, const Passes *passes) {
    if (v->asked)
        return v->asked->skill <= SKILL_FOLLOW ? v->asked->subject : NONE;
    Step step = View_step(v);
    if (step.kind == STEP_NULLABLE)
        return step.fact;
    bool is_addition = passes == v->c->follow
                           ? step.kind == STEP_FOLLOW || step.kind == STEP_FOLLOW_END
                           : step.kind == STEP_FIRST;
    return is_addition ? passes->sets.additions.at[step.fact].owner : NONE;
}

static void set_passes_head(const View *v, Sheet *sheet, uint32_t current) {
    Lines head = {0};
    PUSH(v->arena, head, {0});
    if (has_nullable_column(v, sheet->passes))
        PUSH(v->arena, head, CAT(v, Show_mark(v, MARK_NONE), Line_prose(v, _("nullable"))));
    PUSH(v->arena, head,
         View_is_screen(v) && !v->asked ? Line_prose(v, _("so far")) : sheet->title);
    FOR_EACH (const uint32_t, pass, sheet->columns) {
        PUSH(v->arena, head,
             CAT(v, Show_mark(v, MARK_NONE), Show_count(v, _("pass {1}"), *pass + 1)));
        sheet->focus_column = *pass == current ? head.count - 1 : sheet->focus_column;
    }
    sheet->column_count = head.count;
    Sheet_set_head(sheet, head.at, head.count);
    sheet->divider = sheet->columns.count > 0 ? head.count - sheet->columns.count : NONE;
}

Sheet *Sheets_passes(const View *v, Phase phase) {
    const Passes *passes = phase == PHASE_FIRST ? &v->c->first->passes : v->c->follow;
    Sheet *sheet = Sheet_new(v, (phase == PHASE_FIRST ? Show_first : Show_follow)(v, (Line){0}),
                             PASS_COLUMNS_START + MOST_PASSES);
    uint32_t count = passes->pass_ends.count;
    uint32_t current = MIN(Indices_rank(&passes->pass_ends, v->at.step), count - 1);
    uint32_t first = current / MOST_PASSES * MOST_PASSES;
    for (uint32_t pass = first; pass < MIN(count, first + MOST_PASSES) && !v->asked &&
                                (View_is_screen(v) || count <= MOST_PASSES);
         pass++)
        PUSH(v->arena, sheet->columns, pass);
    sheet->passes = passes;
    sheet->make = make_passes_row;
    sheet->row_count = v->g->nonterminals.end - v->g->nonterminals.first;
    sheet->fixed = 1;
    sheet->gap = View_is_screen(v) ? 1 : 2;
    set_passes_head(v, sheet, current);
    Sheet_steady(sheet, View_phase_end(v, phase));
    SymbolId focus = focus_symbol(v, passes);
    sheet->focus_row = focus == NONE ? NONE : focus - v->g->nonterminals.first;
    if (View_step(v).kind == STEP_OPEN || View_step(v).kind == STEP_NULLABLE)
        sheet->focus_column = 0;
    return sheet;
}

/* `columns` holds the phases whose sets are shown. */
static void make_sets_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    SymbolId symbol = v->g->nonterminals.first + row;
    Mark mark = MARK_NONE;
    for (uint32_t i = 0; i < sheet->columns.count; i++) {
        ShownSet set = shown_set(
            v, sheet->columns.at[i] == PHASE_FIRST ? &v->c->first->passes : v->c->follow, symbol);
        Mark of_set = row_mark(v, set.model.kind, symbol, false);
        mark = MAX(mark, of_set);
        cells[i + 1] = braced(v, set);
    }
    cells[0] = CAT(v, Show_mark(v, mark), Show_symbol(v, symbol));
}

Sheet *Sheets_sets(const View *v, bool first, bool follow) {
    Sheet *sheet = Sheet_new(v, (Line){0}, 1U + first + follow);
    if (first) {
        PUSH(v->arena, sheet->columns, PHASE_FIRST);
        sheet->title = Show_first(v, (Line){0});
    }
    if (follow) {
        PUSH(v->arena, sheet->columns, PHASE_FOLLOW);
        Line_list(v, &sheet->title, ", ", Show_follow(v, (Line){0}));
    }
    sheet->make = make_sets_row;
    sheet->row_count = v->g->nonterminals.end - v->g->nonterminals.first;
    sheet->fixed = 1;
    sheet->gap = 1;
    Sheet_steady(sheet, v->at.step);
    FOR_EACH (const Fact, premise, v->premises)
        if ((first && premise->kind == FACT_FIRST) || (follow && premise->kind == FACT_FOLLOW))
            sheet->focus_row = premise->id - v->g->nonterminals.first;
    return sheet;
}

void Sheets_add_follow_sets(Sheet *sheet, StateId state) {
    enum { MOST = 2 };
    const View *v = &sheet->v;
    const Automaton *a = v->c->automaton;
    Symbols symbols = {0};
    FOR_EACH (const Fact, premise, v->premises)
        if (premise->kind == FACT_FOLLOW)
            PUSH(v->arena, symbols, premise->id);
    FOR_RANGE (item, a->states.at[state].items) {
        SymbolId lhs = Core_lhs(v->g, a->items.at[item].core);
        if (Item_next(a, item) == NONE && lhs != v->g->goal && Indices_find(&symbols, lhs) == NONE)
            PUSH(v->arena, symbols, lhs);
    }
    symbols.count = MIN(symbols.count, MOST);
    Indices_sort(&symbols);
    FOR_EACH (const SymbolId, symbol, symbols)
        PUSH(v->arena, sheet->footer,
             CAT(v, Show_mark(v, row_mark(v, FACT_FOLLOW, *symbol, false)),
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

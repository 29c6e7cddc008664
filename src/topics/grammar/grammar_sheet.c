#include "topics/grammar/grammar_sheet.h"

#include "model/augment.h"
#include "present/show.h"
#include "topics/grammar/production_fact.h"

enum { MOST_LEVELS_BELOW = 4 };

static bool is_augmented_yet(const View *v) {
    return !v->c || v->g->came_augmented || v->at.step >= ProductionFact_augmented_at(v->c);
}

static bool is_new_production(const View *v, ProductionId p) {
    if (!v->c || !View_is_news(v, v->at.step))
        return false;
    Step step = View_step(v);
    if (step.kind == &STEP_EBNF)
        return v->g->nonterminal_named[v->g->draft->expansions.at[step.fact].name] ==
               Grammar_lhs(v->g, p);
    return step.kind == &STEP_AUGMENT && p == 0;
}

static ProductionId production_in_use(const View *v) {
    if (!v->parse || v->asked || v->at.move >= v->parse->moves.count ||
        v->parse->moves.at[v->at.move].entry == NONE)
        return NONE;
    Action action = Table_action(v->parse->c->table, v->parse->moves.at[v->at.move].entry);
    return action.kind == ACTION_SHIFT ? NONE : action.target;
}

static Light production_light(const View *v, ProductionId p) {
    Light light = View_light(v, ProductionFact_of(p), is_new_production(v, p));
    return light == LIGHT_NONE && v->is_screen && !v->cursor.kind && p == production_in_use(v)
               ? LIGHT_PREMISE
               : light;
}

static ProductionId first_shown(const View *v) {
    return v->c && !v->c->is_augmented && !v->g->came_augmented ? 1 : 0;
}

static void make_production_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    (void)sheet;
    ProductionId p = row + first_shown(v);
    if (p == 0 && !is_augmented_yet(v))
        return;
    Light light = production_light(v, p);
    Line number = Line_as(Show_production_number(v, p), v->is_screen ? ROLE_QUIET : ROLE_WORD);
    uint32_t digits = Line_width(Show_production_number(v, v->g->productions.count - 1));
    Line padding = Show_text(v, Text_repeat(v->arena, " ", digits - Line_width(number)));
    cells[0] = v->is_screen ? CAT(v, Show_light(v, light), padding, number) : number;
    cells[1] = Line_about(Show_production(v, p), ProductionFact_of(p), light);
}

static ProductionId focus_production(const View *v) {
    if (v->cursor.kind == &PRODUCTION_FACT)
        return v->cursor.id;
    FOR_EACH (const Fact, premise, v->premises)
        if (premise->kind == &PRODUCTION_FACT)
            return premise->id;
    if (v->c && View_step(v).kind == &STEP_EBNF)
        return Grammar_alternatives(
                   v->g,
                   v->g->nonterminal_named[v->g->draft->expansions.at[View_step(v).fact].name])
            .at[0];
    return production_in_use(v);
}

static Lines precedence_levels(const View *v) {
    const Draft *draft = v->g->draft;
    Lines levels = {0};
    uint32_t level = 0;
    FOR_EACH (const PrecedenceDeclaration, declared, draft->precedences) {
        if (levels.count == 0 || declared->precedence.level != level)
            PUSH(v->arena, levels,
                 Line_of(v, ROLE_WORD, Assoc_directive(declared->precedence.assoc)));
        level = declared->precedence.level;
        Line_list(v, &LAST(levels), " ",
                  Line_of(v, ROLE_TERMINAL, Pool_text(&draft->names, declared->name)));
    }
    return levels;
}

Sheet *GrammarSheet_make(const View *v) {
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("Grammar")), 2);
    sheet->row_count = v->g->productions.count - first_shown(v);
    sheet->make = make_production_row;
    sheet->gap = v->is_screen ? 1 : 2;
    sheet->flush_right = 1;
    sheet->fixed = 1;
    sheet->flows = true;
    ProductionId focus = focus_production(v);
    sheet->focus_row = focus == NONE ? NONE : focus - first_shown(v);
    Lines levels = v->is_screen ? precedence_levels(v) : (Lines){0};
    for (uint32_t i = 0; i < levels.count && levels.count <= MOST_LEVELS_BELOW; i++)
        PUSH(v->arena, sheet->footer, CAT(v, Show_light(v, LIGHT_NONE), levels.at[i]));
    Sheet_steady(sheet, v->c ? ProductionFact_augmented_at(v->c) : 0);
    return sheet;
}

Line GrammarSheet_precedence(const View *v) {
    Lines levels = precedence_levels(v);
    Line line = {0};
    FOR_EACH (const Line, level, levels)
        Line_list(v, &line, "   ", *level);
    return SAY(v, _("*Precedence,* from weak to strong: {1}"), line);
}

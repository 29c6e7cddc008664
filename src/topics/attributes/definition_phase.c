/* The definition itself: its attributes, and whether it is S- or L-attributed. */

#include "present/document.h"
#include "present/scene.h"
#include "present/show.h"
#include "topics/attributes/attributes.h"
#include "tutor/phase.h"

static const StepKind STEP_CLASS = {"class of the definition"};

static Line name(const View *v) {
    return Line_prose(v, _("Definition"));
}

static void build(Construction *c) {
    History_open(&c->history);
    History_record(&c->history, &STEP_CLASS, 0, 0);
    History_end(&c->history);
}

static Line attributes(const View *v, bool are_inherited) {
    const Definition *d = Definition_of(v->c);
    Line list = {0};
    FOR_RANGE (symbol, v->g->nonterminals)
        for (AttributeId attribute = 0; attribute < d->names.entries.count; attribute++)
            if (Definition_defines(d, v->g, symbol, attribute, are_inherited))
                Line_list(v, &list, ", ",
                          CAT(v, Show_symbol(v, symbol), Show_sign(v, "."),
                              Line_of(v, ROLE_WORD, Pool_text(&d->names, attribute))));
    return list.count > 0 ? Line_head(v, list, v->is_screen ? 60 : NONE) : Line_prose(v, _("none"));
}

static Line opening(const View *v, Step step) {
    (void)step;
    return SAY(v,
               _("*Attributes.* Synthesized, so set by a node's own production: {1}. Inherited, so "
                 "set by that of its parent: {2}."),
               attributes(v, false), attributes(v, true));
}

static Line classifying(const View *v, Step step) {
    (void)step;
    const Definition *d = Definition_of(v->c);
    SemanticRuleId breaks_s = Definition_breaks_s(d, v->g);
    SemanticRuleId breaks_l = Definition_breaks_l(d, v->g);
    if (breaks_s == NONE)
        return Line_prose(v, _("The definition is S-attributed, and so L-attributed too: all "
                               "values flow up the tree."));
    return SAY(v,
               breaks_l == NONE
                   ? _("The definition is L-attributed: one walk from left to right finds all "
                       "values. It is not S-attributed, because of  {1}")
                   : _("The definition is not S-attributed, and not L-attributed: this rule needs "
                       "what a walk from left to right finds only later:  {1}"),
               Line_of(v, ROLE_TERMINAL, d->rules.at[breaks_l == NONE ? breaks_s : breaks_l].text));
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL}, {&STEP_CLASS, classifying, NULL}, {0}};

/* A rule that stands within the right side has a dot in its production. */
Sheet *DefinitionSheet_make(const View *v, SemanticRuleId lit) {
    const Definition *d = Definition_of(v->c);
    Sheet *sheet = Sheet_new(v, name(v), 2);
    for (ProductionId p = 1; p < v->g->productions.count; p++) {
        Indices rules = Groups_at(d->rules_of, p);
        if (rules.count == 0)
            SHEET_ADD(sheet, CAT(v, Show_light(v, LIGHT_NONE), Show_production(v, p)));
        FOR_EACH (const SemanticRuleId, id, rules) {
            const SemanticRule *rule = &d->rules.at[*id];
            Line head = id == rules.at || rule->position != d->rules.at[id[-1]].position
                            ? Show_production(v, p)
                            : (Line){0};
            if (head.count > 0 && rule->position < v->g->productions.at[p].length)
                head = Show_core(v, v->g->productions.at[p].first + rule->position);
            sheet->focus_row = *id == lit ? sheet->row_count : sheet->focus_row;
            SHEET_ADD(sheet, CAT(v, Show_light(v, *id == lit ? LIGHT_PREMISE : LIGHT_NONE), head),
                      Line_of(v, ROLE_TERMINAL, rule->text));
        }
    }
    return sheet;
}

static Scene scene(const View *v) {
    return (Scene){.columns = {{DefinitionSheet_make(v, NONE), NULL}}};
}

static void print_blank(Document *d, const View *v) {
    Document_sheet(d, v, DefinitionSheet_make(v, NONE));
}

static void print(Document *d, const View *v) {
    print_blank(d, v);
    Document_text(d, v, classifying(v, (Step){0}));
}

const Phase DEFINITION_PHASE = {.piece = "grammar",
                                .name = name,
                                .build = build,
                                .steps = STEPS,
                                .scene = scene,
                                .print = print,
                                .prints_last_step = true,
                                .print_blank = print_blank};

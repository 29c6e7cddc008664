#include "topics/earley/earley_sets.h"

#include "model/derive/earley_parse.h"
#include "present/sheet.h"
#include "present/show.h"
#include "topics/grammar/production_fact.h"

Line EarleySets_name(const View *v, uint32_t set) {
    return CAT(v, Line_of(v, ROLE_WORD, "S"), Show_subscript(v, set));
}

Part EarleySets_part(const Chart *chart, EarleyItemId id) {
    return (Part){.id = chart->items.at[id].core, .number = chart->items.at[id].origin};
}

Line EarleySets_show(const View *v, Part item) {
    return CAT(v, Show_sign(v, "["), Show_core(v, item.id), Show_sign(v, ", "),
               Show_number(v, item.number), Show_sign(v, "]"));
}

bool EarleySets_read(Writing *s, Part *item) {
    Writing next = *s;
    const char *closing = Writing_take(&next, "[") ? "]" : "";
    closing = !*closing && Writing_take(&next, "(") ? ")" : closing;
    *item = (Part){.id = Writing_item(&next)};
    if (item->id == NONE)
        return false;
    if (!Writing_take(&next, ",") && !Writing_take(&next, ";"))
        Writing_take(&next, "@");
    bool has_brackets = Writing_take(&next, "(");
    if (!Writing_number(&next, &item->number) || (has_brackets && !Writing_take(&next, ")")))
        return false;
    Writing_take(&next, closing);
    *s = next;
    return true;
}

Step EarleySets_step(const Parse *parse, EarleyItemId id) {
    return History_at(&parse->history, EarleyParse_chart(parse)->first_step + id);
}

static TaskStep birth(const View *v, Fact fact) {
    return Task_step_of_move(v->task, fact.member,
                             EarleyParse_chart(v->task->parses.at[fact.member])->first_step +
                                 fact.id);
}

static Facts premises(const View *v, Fact fact) {
    const Parse *parse = v->task->parses.at[fact.member];
    const EarleyItem *item = &EarleyParse_chart(parse)->items.at[fact.id];
    Step step = EarleySets_step(parse, fact.id);
    Facts facts = {0};
    if (step.kind == &STEP_COMPLETE)
        Facts_add(v->arena, &facts, Fact_of(&EARLEY_FACT, step.cause, fact.member));
    if (item->before != NONE)
        Facts_add(v->arena, &facts, Fact_of(&EARLEY_FACT, item->before, fact.member));
    if (Core_dot(v->g, item->core) == 0)
        Facts_add(v->arena, &facts, ProductionFact_of(Core_production(v->g, item->core)));
    return facts;
}

static Line statement(const View *v, Fact fact) {
    const Chart *chart = EarleyParse_chart(v->task->parses.at[fact.member]);
    return CAT(v, EarleySets_show(v, EarleySets_part(chart, fact.id)), Show_sign(v, " ∈ "),
               EarleySets_name(v, Chart_set_of(chart, fact.id)));
}

const FactKind EARLEY_FACT = {"earley", birth, premises, statement, NULL};

uint32_t EarleySets_born(const View *v) {
    const Chart *chart = EarleyParse_chart(v->parse);
    return MIN(chart->items.count, v->at.move + 1 - chart->first_step);
}

typedef struct {
    Sheet sheet;
    EarleyItemId first;
    bool names_sets;
} SetSheet;

static Line rule_name(const View *v, const StepKind *kind) {
    if (kind == &STEP_EARLEY_START)
        return Line_of(v, ROLE_QUIET, _("start"));
    if (kind == &STEP_SCAN)
        return Line_of(v, ROLE_QUIET, _("scan"));
    return Line_of(v, ROLE_QUIET, kind == &STEP_PREDICT ? _("predict") : _("complete"));
}

static void make_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    const SetSheet *self = (const SetSheet *)sheet;
    const Chart *chart = EarleyParse_chart(v->parse);
    EarleyItemId id = self->first + row;
    Fact fact = Fact_of(&EARLEY_FACT, id, v->at.parse);
    Light light = View_light(v, fact, chart->first_step + id == v->at.move && !v->asked);
    Line item = CAT(v, Show_light(v, light),
                    Line_about(EarleySets_show(v, EarleySets_part(chart, id)), fact, light));
    uint32_t set = Chart_set_of(chart, id);
    if (self->names_sets && id == Chart_set(chart, set).first)
        cells[0] = CAT(v, Show_light(v, LIGHT_NONE), EarleySets_name(v, set));
    cells[self->names_sets] = item;
    if (self->names_sets)
        cells[2] = rule_name(v, EarleySets_step(v->parse, id).kind);
}

static Sheet *sheet_of(const View *v, Line title, Range items, bool names_sets) {
    SetSheet *self = SHEET_NEW(SetSheet, v, title, names_sets ? 3 : 1);
    Sheet *sheet = &self->sheet;
    self->first = items.first;
    self->names_sets = names_sets;
    sheet->make = make_row;
    sheet->gap = v->is_screen ? 1 : 2;
    sheet->row_count = items.end - items.first;
    Sheet_steady(sheet, v->at.step);
    sheet->row_count = MAX(items.first, MIN(items.end, EarleySets_born(v))) - items.first;
    return sheet;
}

Sheet *EarleySets_all(const View *v) {
    Sheet *sheet = sheet_of(v, Line_prose(v, _("Earley sets")),
                            (Range){0, EarleyParse_chart(v->parse)->items.count}, true);
    sheet->focus_row = sheet->row_count > 0 ? sheet->row_count - 1 : NONE;
    sheet->follows_end = true;
    sheet->is_boxed = true;
    return sheet;
}

Sheet *EarleySets_one(const View *v, uint32_t set, EarleyItemId focus) {
    Range items = Chart_set(EarleyParse_chart(v->parse), set);
    Sheet *sheet = sheet_of(v, SAY(v, _("Earlier set {1}"), EarleySets_name(v, set)), items, false);
    sheet->focus_row = focus == NONE ? NONE : focus - items.first;
    return sheet;
}

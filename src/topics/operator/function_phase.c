/* The phase that finds the precedence functions, or the cycle that forbids them. */
#include "topics/operator/tables.h"

#include "model/operator/functions.h"
#include "present/document.h"
#include "present/json.h"
#include "present/lesson/reason.h"
#include "present/scene.h"
#include "present/show.h"
#include "topics/grammar/production_fact.h"
#include "topics/operator/edge_phases.h"
#include "topics/operator/matrix.h"

static const FunctionValue *values_of(const View *v) {
    return PrecedenceTable_of(v->c)->functions;
}

static const RelationEntry *entry_of(const View *v, RelationId id) {
    return &PrecedenceTable_of(v->c)->entries.at[id];
}

static Line name_of(const View *v, uint32_t place) {
    return CAT(v, Line_of(v, ROLE_WORD, place % 2 ? "g" : "f"), Show_sign(v, "("),
               Show_symbol(v, place / 2), Show_sign(v, ")"));
}

static Line value_of(const View *v, uint32_t place) {
    return CAT(v, name_of(v, place), Show_sign(v, " = "),
               Show_number(v, values_of(v)[place].value));
}

static TaskStep birth(const View *v, Fact fact) {
    return values_of(v)[fact.id].born;
}

static Facts premises(const View *v, Fact fact) {
    RelationId above = values_of(v)[fact.id].above;
    if (above == NONE)
        return Facts_of(v->arena, ProductionFact_of(Grammar_alternatives(v->g, v->g->start).at[0]));
    Facts facts = Facts_of(v->arena, Fact_of(&RELATION_FACT, above, 0));
    Facts_add(v->arena, &facts, Fact_of(fact.kind, Relation_less(entry_of(v, above)), 0));
    return facts;
}

static Line statement(const View *v, Fact fact) {
    return value_of(v, fact.id);
}

/* Its id is the place of the value. */
static const FactKind VALUE_FACT = {"function value", birth, premises, statement, NULL};

static Line name(const View *v) {
    return Line_prose(v, _("Functions"));
}

static Line opening(const View *v, Step step) {
    (void)step;
    return SAY(v,
               _("*Functions.* Two rows of numbers can stand in for the matrix, if f(a) is less "
                 "than g(b) where a {1} b, equal where a {2} b, and greater where a {3} b. Each "
                 "gets the least value that will do, from 0 up."),
               Matrix_sign(v, RELATION_YIELDS), Matrix_sign(v, RELATION_EQUALS),
               Matrix_sign(v, RELATION_TAKES));
}

static Line valuing(const View *v, Step step) {
    RelationId above = values_of(v)[step.fact].above;
    uint32_t source = above == NONE ? step.cause : Relation_greater(entry_of(v, above));
    Line line =
        above == NONE
            ? SAY(v, _("{1}: no relation makes it greater than another value."),
                  value_of(v, step.fact))
            : SAY(v, _("{1}: by {2} it is above {3}, the greatest value that it must be above."),
                  value_of(v, step.fact), Matrix_relation(v, above),
                  value_of(v, Relation_less(entry_of(v, above))));
    if (source != step.fact)
        Line_list(v, &line, " ",
                  SAY(v, _("It shares that with {1}, to which {2} ties it."), name_of(v, source),
                      Matrix_sign(v, RELATION_EQUALS)));
    return line;
}

static Line closing(const View *v, Step step) {
    (void)step;
    Indices cycle = PrecedenceTable_of(v->c)->cycle;
    if (cycle.count == 0)
        return Line_prose(v,
                          _("*Done.* The functions take less room than the matrix. But any two "
                            "numbers compare, so its empty cells, which find errors, are lost."));
    Line chain = name_of(v, Relation_greater(entry_of(v, cycle.at[0])));
    for (uint32_t i = 0; i < cycle.count; i++) {
        uint32_t less = Relation_less(entry_of(v, cycle.at[i]));
        uint32_t next = Relation_greater(entry_of(v, cycle.at[(i + 1) % cycle.count]));
        Line_list(v, &chain, " > ", name_of(v, less));
        if (next != less)
            Line_list(v, &chain, " = ", name_of(v, next));
    }
    return SAY(v,
               _("*There are no functions.* The relations ask for {1}, and no number is greater "
                 "than itself."),
               Line_head(v, chain, v->is_screen ? 160 : NONE));
}

static Facts added(const View *v, Step step) {
    return Facts_of(v->arena, Fact_of(&VALUE_FACT, step.fact, 0));
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL},
    {&STEP_FUNCTION_VALUE, valuing, added},
    {&STEP_CLOSE, closing, NULL},
    {0},
};

static Sheet *function_sheet(const View *v, bool is_blank) {
    enum { ROOM = 4 };
    Sheet *sheet = Sheet_new(v, name(v), 3);
    Symbols terminals = Matrix_terminals(v);
    SHEET_HEAD(sheet, {0}, CAT(v, Show_light(v, LIGHT_NONE), Line_of(v, ROLE_WORD, "f")),
               CAT(v, Show_light(v, LIGHT_NONE), Line_of(v, ROLE_WORD, "g")));
    FOR_EACH (const SymbolId, terminal, terminals) {
        Line cells[3] = {CAT(v, Show_light(v, LIGHT_NONE), Show_symbol(v, *terminal))};
        for (uint32_t place = 2 * *terminal; place < 2 * *terminal + 2 && values_of(v) && !is_blank;
             place++) {
            Fact fact = Fact_of(&VALUE_FACT, place, 0);
            Light light = View_light(v, fact, View_is_news(v, birth(v, fact)));
            if (birth(v, fact) <= v->at.step)
                cells[1 + place % 2] =
                    CAT(v, Show_light(v, light),
                        Line_about(Show_number(v, values_of(v)[place].value), fact, light));
            sheet->focus_row = light == LIGHT_NEW ? sheet->row_count : sheet->focus_row;
        }
        Sheet_add(sheet, cells, COUNT_OF(cells));
    }
    sheet->widths[1] = ROOM;
    sheet->widths[2] = ROOM;
    sheet->kind = SHEET_GRID;
    sheet->is_blank = is_blank;
    return sheet;
}

static Scene scene(const View *v) {
    Step step = View_step(v);
    RelationId above = step.kind == &STEP_FUNCTION_VALUE ? values_of(v)[step.fact].above : NONE;
    Sheet *matrix = above == NONE
                        ? Matrix_sheet(v, NONE, NONE)
                        : Matrix_sheet(v, entry_of(v, above)->left, entry_of(v, above)->right);
    return (Scene){.columns = {{function_sheet(v, false), NULL}, {matrix, NULL}}, .main = 1};
}

static Line question(const View *v, const Question *q) {
    return SAY(v, _("*What is {1}?*"), name_of(v, q->subject));
}

static const char *example(const View *v) {
    (void)v;
    return _("write a number; the least value is 0");
}

static Parts answer(Arena *arena, const Task *task, const Question *q) {
    return Parts_of(arena, (Part){.id = PrecedenceTable_of(task->c)->functions[q->subject].value});
}

static Line rule(const View *v) {
    return SAY(v,
               _("It is one more than the greatest value that it must be above, and equal to what "
                 "{1} ties it to."),
               Matrix_sign(v, RELATION_EQUALS));
}

static Line where(const View *v, const Question *q) {
    return SAY(v,
               q->subject % 2 ? _("Look for {2} in the column of {1}.")
                              : _("Look for {2} in the row of {1}."),
               Show_symbol(v, q->subject / 2),
               Matrix_sign(v, q->subject % 2 ? RELATION_YIELDS : RELATION_TAKES));
}

static void read(Typing *t, const Task *task, const Question *q) {
    (void)task;
    (void)q;
    Part part = {0};
    if (!Writing_number(&t->s, &part.id))
        Typing_stumble(t, _("a number"));
    Typing_add(t, part);
}

static Line show(const View *v, Part part) {
    return Show_number(v, part.id);
}

static const Skill SKILL = {.key = "functions",
                            .name = N_("precedence functions"),
                            .subject = SUBJECT_ROW,
                            .question = question,
                            .shape = SHAPE_OWN,
                            .example = example,
                            .answer = answer,
                            .rule = rule,
                            .where = where,
                            .read = read,
                            .show = show};

static void ask(Quiz *quiz) {
    for (StepId id = quiz->at.steps.first + 1; id + 1 < quiz->at.steps.end; id++) {
        uint32_t place = History_at(&quiz->c->history, id).fact;
        Quiz_ask(quiz, &SKILL, place, id - 1, id);
        Quiz_spare(quiz, PrecedenceTable_of(quiz->c)->functions[place].value == 0, NONE);
    }
}

static void print(Document *d, const View *v) {
    if (values_of(v))
        Document_sheet(d, v, function_sheet(v, false));
    Document_text(d, v, Reason_of_step(v));
}

static void print_blank(Document *d, const View *v) {
    Document_titled_sheet(d, v, function_sheet(v, true));
}

static void json(Json *j, const View *v) {
    Json_key(Json_on_new_line(j), "functions");
    if (!values_of(v)) {
        Json_raw(j, "null");
        return;
    }
    Json_begin(j, "[");
    for (SymbolId terminal = 0; terminal <= j->g->end; terminal++) {
        const FunctionValue *pair = values_of(v) + (size_t)2 * terminal;
        Json_begin(j, "{");
        Json_string(Json_key(j, "terminal"), Grammar_name(j->g, terminal));
        Json_number(Json_key(j, "f"), pair[0].value);
        Json_number(Json_key(j, "g"), pair[1].value);
        Json_end(j, "}");
    }
    Json_end(j, "]");
}

static bool is_needed(const Construction *c) {
    return EdgePhases_are_possible(c) && PrecedenceTable_of(c)->conflicts.count == 0;
}

const Phase FUNCTION_PHASE = {.key = "functions",
                              .piece = "functions",
                              .name = name,
                              .is_needed = is_needed,
                              .build = Functions_build,
                              .steps = STEPS,
                              .scene = scene,
                              .ask = ask,
                              .print = print,
                              .prints_last_step = true,
                              .print_blank = print_blank,
                              .json = json};

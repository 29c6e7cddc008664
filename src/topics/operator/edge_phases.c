#include "topics/operator/edge_phases.h"

#include "model/operator/edge_terminals.h"
#include "model/operator/precedence_table.h"
#include "present/document.h"
#include "present/scene.h"
#include "present/show.h"
#include "topics/grammar/grammar_sheet.h"
#include "topics/grammar/production_fact.h"
#include "topics/sets/set_json.h"
#include "topics/sets/set_skills.h"

static const GrowingSets *sets_of(const Construction *c, Side side) {
    return &PrecedenceTable_of(c)->edges[side].sets;
}

static Side side_of(const Phase *phase) {
    return phase == &FIRSTVT_PHASE ? LEFTMOST : RIGHTMOST;
}

Fact EdgePhases_fact(Side side, SymbolId symbol, SymbolId terminal) {
    return Fact_of(&EDGE_TERMINAL_FACT, 2 * symbol + side, terminal);
}

Line EdgePhases_set_name(const View *v, Side side, SymbolId symbol) {
    static const char *const NAMES[2][2] = {{[LEFTMOST] = "FIRSTVT", [RIGHTMOST] = "LASTVT"},
                                            {[LEFTMOST] = "LEADING", [RIGHTMOST] = "TRAILING"}};
    Line name = Line_of(v, ROLE_WORD, NAMES[v->notation->says_leading][side]);
    return symbol == NONE
               ? name
               : CAT(v, name, Show_sign(v, "("), Show_symbol(v, symbol), Show_sign(v, ")"));
}

static TaskStep birth(const View *v, Fact fact) {
    const GrowingSets *sets = sets_of(v->c, fact.id % 2);
    return sets->additions.at[GrowingSets_origin(sets, fact.id / 2, fact.member)].born;
}

static Facts premises(const View *v, Fact fact) {
    Step step = History_at(&v->c->history, birth(v, fact));
    Facts facts = Facts_of(v->arena, ProductionFact_of(step.cause));
    if (step.kind == &STEP_INHERITED_TERMINALS)
        Facts_add(v->arena, &facts,
                  EdgePhases_fact(fact.id % 2,
                                  EdgeTerminals_symbol(v->g, step.cause, fact.id % 2, 0),
                                  fact.member));
    return facts;
}

static Line statement(const View *v, Fact fact) {
    return CAT(v, Show_symbol(v, fact.member), Show_sign(v, " ∈ "),
               EdgePhases_set_name(v, fact.id % 2, fact.id / 2));
}

const FactKind EDGE_TERMINAL_FACT = {"edge terminal", birth, premises, statement, NULL};

static Line first_name(const View *v) {
    return EdgePhases_set_name(v, LEFTMOST, NONE);
}

static Line last_name(const View *v) {
    return EdgePhases_set_name(v, RIGHTMOST, NONE);
}

static Line opening(const View *v, Step step) {
    (void)step;
    Side side = side_of(v->at.phase);
    return SAY(v,
               side == LEFTMOST
                   ? _("*{1}* of a nonterminal holds each terminal that can be the first terminal "
                       "of a form that it derives. A nonterminal may stand before that. We go "
                       "through the productions in passes, until nothing is new.")
                   : _("*{1}* is the same from the other end: each terminal that can be the last "
                       "terminal of a form that the nonterminal derives."),
               EdgePhases_set_name(v, side, NONE));
}

static Line adding(const View *v, Step step) {
    static const char *const SENTENCES[2][2] = {
        {[LEFTMOST] = N_("The first terminal of {1} is {2}, so that is in {3}."),
         [RIGHTMOST] = N_("The last terminal of {1} is {2}, so that is in {3}.")},
        {[LEFTMOST] = N_("{1} begins with a nonterminal, so all of {4} is in {3} too. New: {2}."),
         [RIGHTMOST] = N_("{1} ends in a nonterminal, so all of {4} is in {3} too. New: {2}.")}};
    Side side = side_of(v->at.phase);
    return SAY(v, _(SENTENCES[step.kind == &STEP_INHERITED_TERMINALS][side]),
               Show_production(v, step.cause),
               Show_list(v, GrowingSets_added_by(sets_of(v->c, side), step.fact)),
               EdgePhases_set_name(v, side, Grammar_lhs(v->g, step.cause)),
               EdgePhases_set_name(v, side, EdgeTerminals_symbol(v->g, step.cause, side, 0)));
}

static Line ending_pass(const View *v, Step step) {
    return Show_count(v,
                      step.cause ? _("*Pass {1}* has added something, which other sets may "
                                     "inherit. So there is another.")
                                 : _("*Pass {1}* has added nothing, so the sets are complete."),
                      step.fact);
}

static Facts added(const View *v, Step step) {
    Side side = side_of(v->at.phase);
    Facts facts = {0};
    FOR_EACH_MEMBER (terminal, v->c->la->sets, GrowingSets_added_by(sets_of(v->c, side), step.fact))
        Facts_add(v->arena, &facts, EdgePhases_fact(side, Grammar_lhs(v->g, step.cause), terminal));
    return facts;
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL},
    {&STEP_OWN_TERMINAL, adding, added},
    {&STEP_INHERITED_TERMINALS, adding, added},
    {&STEP_PASS, ending_pass, NULL},
    {0},
};

static Line set_text(const View *v, Side side, SymbolId symbol) {
    const GrowingSets *sets = sets_of(v->c, side);
    SetId now = GrowingSets_at(sets, symbol, v->at.step);
    SetId before = View_is_news(v, v->at.step) ? GrowingSets_at(sets, symbol, v->at.step - 1) : now;
    ShownSet shown = {now, Sets_minus(sets->sets, now, before), EdgePhases_fact(side, symbol, 0),
                      false};
    return CAT(v, Show_light(v, now == before ? LIGHT_NONE : LIGHT_NEW), Show_sign(v, "{"),
               Show_members(v, shown, ", "), Show_sign(v, "}"));
}

static Side side_asked(const Question *q) {
    return Text_equal(q->skill->key, "firstvt") ? LEFTMOST : RIGHTMOST;
}

/* In practice the sets are asked for in turn, and those that are answered are shown whole. */
static Line asked_set(const View *v, Side side, SymbolId symbol) {
    if (symbol >= v->asked->subject)
        return symbol == v->asked->subject ? CAT(v, Show_light(v, LIGHT_NEW), Show_sign(v, "?"))
                                           : (Line){0};
    View done = *v;
    done.at.step = History_count(&v->c->history) - 1;
    return set_text(&done, side, symbol);
}

static void make_row(const Sheet *sheet, const View *v, uint32_t row, Line *cells) {
    SymbolId symbol = v->g->nonterminals.first + row;
    cells[0] = CAT(v, Show_light(v, LIGHT_NONE), Show_symbol(v, symbol));
    bool asks_for_set = v->asked && (v->at.phase == &FIRSTVT_PHASE || v->at.phase == &LASTVT_PHASE);
    for (Side side = LEFTMOST; side + 1 < sheet->column_count; side++)
        cells[1 + side] = asks_for_set && side == side_asked(v->asked) ? asked_set(v, side, symbol)
                                                                       : set_text(v, side, symbol);
}

Sheet *EdgePhases_sheet(const View *v) {
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("Sets")), v->at.phase == &FIRSTVT_PHASE ? 2 : 3);
    Line head[] = {{0},
                   CAT(v, Show_light(v, LIGHT_NONE), first_name(v)),
                   CAT(v, Show_light(v, LIGHT_NONE), last_name(v))};
    Sheet_set_head(sheet, head, sheet->column_count);
    sheet->make = make_row;
    sheet->fixed = 1;
    sheet->row_count = v->g->nonterminals.end - v->g->nonterminals.first;
    Sheet_steady(sheet, View_end_of(v, History_phase_around(&v->c->history, v->at.step)));
    return sheet;
}

static Scene scene(const View *v) {
    Sheet *sets = EdgePhases_sheet(v);
    Step step = View_step(v);
    if (step.kind == &STEP_OWN_TERMINAL || step.kind == &STEP_INHERITED_TERMINALS)
        sets->focus_row = Grammar_lhs(v->g, step.cause) - v->g->nonterminals.first;
    return (Scene){.columns = {{GrammarSheet_make(v), NULL}, {sets, NULL}}, .main = 1};
}

static Line question(const View *v, const Question *q) {
    return SAY(v, _("*What is {1}?*"), EdgePhases_set_name(v, side_asked(q), q->subject));
}

static const char *example(const View *v) {
    (void)v;
    return _("write the terminals");
}

static Parts answer(Arena *arena, const Task *task, const Question *q) {
    return Parts_of_set(arena, task->c,
                        GrowingSets_final(sets_of(task->c, side_asked(q)), q->subject));
}

static Line rule(const View *v) {
    return Line_prose(v, _("Take the outermost terminal of each right side. Where a nonterminal "
                           "stands beyond it, take all of that one's set too."));
}

static Line where(const View *v, const Question *q) {
    return SetSkills_look_at(v, Grammar_alternatives(v->g, q->subject));
}

#define SKILL_SLOTS                                                                                \
    .subject = SUBJECT_NONTERMINAL, .question = question, .shape = SHAPE_SET, .example = example,  \
    .answer = answer, .rule = rule, .where = where

static const Skill SKILLS[] = {
    [LEFTMOST] = {SKILL_SLOTS, .key = "firstvt", .name = N_("first terminals")},
    [RIGHTMOST] = {SKILL_SLOTS, .key = "lastvt", .name = N_("last terminals")}};

static void ask(Quiz *quiz) {
    Indices subjects = {0};
    FOR_RANGE (symbol, quiz->c->g->nonterminals)
        PUSH(quiz->arena, subjects, symbol);
    Quiz_ask_together(quiz, &SKILLS[side_of(quiz->at.phase)], subjects);
}

static Sheet *listing(const View *v, bool is_blank) {
    enum { ROOM = 40 };
    Side side = side_of(v->at.phase);
    Sheet *sheet = Sheet_new(v, v->at.phase->name(v), 2);
    sheet->widths[1] = is_blank ? ROOM : 0;
    FOR_RANGE (symbol, v->g->nonterminals)
        SHEET_ADD(sheet, CAT(v, EdgePhases_set_name(v, side, symbol), Show_sign(v, " =")),
                  is_blank ? (Line){0} : set_text(v, side, symbol));
    return sheet;
}

static void print(Document *d, const View *v) {
    Document_sheet(d, v, listing(v, false));
}

static void print_blank(Document *d, const View *v) {
    Document_titled_sheet(d, v, listing(v, true));
}

bool EdgePhases_are_possible(const Construction *c) {
    return PrecedenceTable_of(c)->obstacle == NONE;
}

static void build_first(Construction *c) {
    EdgeTerminals_build(c, LEFTMOST);
}

static void build_last(Construction *c) {
    EdgeTerminals_build(c, RIGHTMOST);
}

static void json(Json *j, const View *v) {
    SetJson_sets(j, v->c, "firstvt", &PrecedenceTable_of(v->c)->edges[LEFTMOST]);
    SetJson_sets(j, v->c, "lastvt", &PrecedenceTable_of(v->c)->edges[RIGHTMOST]);
}

#define PHASE_SLOTS                                                                                \
    .is_needed = EdgePhases_are_possible, .steps = STEPS, .scene = scene, .ask = ask,              \
    .print = print, .print_blank = print_blank

const Phase FIRSTVT_PHASE = {PHASE_SLOTS, .key = "firstvt", .piece = "firstvt", .name = first_name,
                             .build = build_first};

const Phase LASTVT_PHASE = {PHASE_SLOTS,       .key = "lastvt",     .piece = "lastvt",
                            .name = last_name, .build = build_last, .json = json};

/* The phase that makes the NFA of items, and the words for the subset construction that follows. */
#include "topics/automaton/tables.h"

#include "model/lr/item_nfa.h"
#include "present/document.h"
#include "present/json.h"
#include "present/lesson/reason.h"
#include "present/scene.h"
#include "present/show.h"
#include "topics/automaton/nfa_sheet.h"
#include "topics/automaton/show_state.h"
#include "topics/grammar/grammar_sheet.h"

static Line name(const View *v) {
    return Line_prose(v, _("NFA"));
}

static bool is_needed(const Construction *c) {
    return c->options.items_by_nfa;
}

static void build(Construction *c) {
    ItemNfa_record(&c->history, c->g);
}

static Line opening(const View *v, Step step) {
    (void)step;
    return SAY(v,
               _("*NFA.* An item is a production with a dot that shows how much of it is read. Let "
                 "each item be a state of an automaton that reads the parser's stack. It may "
                 "guess, by {1} edges, which production comes next."),
               Show_empty(v));
}

static Line linking(const View *v, Step step) {
    Nfa nfa = Nfa_of(v);
    SymbolId next = Core_next(v->g, step.fact);
    Line state = Reason_statement(v, Fact_of(&NFA_FACT, nfa.numbers[step.fact], 0));
    if (next == NONE)
        return SAY(v,
                   _("{1} has its dot at the end, so no edge leaves it. Here the whole right side "
                     "has been read."),
                   state);
    Line line = SAY(v, _("{1} has an edge on {2}, which moves the dot on, to {3}."), state,
                    Show_symbol(v, next), Nfa_state_name(v, nfa.numbers[step.fact + 1]));
    if (Grammar_is_nonterminal(v->g, next))
        Line_list(v, &line, " ",
                  SAY(v, _("Any production of {1} may begin here, so {2} edges lead to {3}."),
                      Show_symbol(v, next), Show_empty(v),
                      Nfa_state_list(v, &nfa, ItemNfa_empty_edges(v->arena, v->g, step.fact))));
    return line;
}

static Line closing(const View *v, Step step) {
    (void)step;
    return SAY(v,
               _("*Done.* The NFA has {1}. A parser cannot guess, so the next thing is to make it "
                 "deterministic."),
               Show_state_count(v, Nfa_of(v).count));
}

static Facts added(const View *v, Step step) {
    (void)step;
    return Facts_of(v->arena, Fact_of(&NFA_FACT, v->at.step - v->at.steps.first - 1, 0));
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL},
    {&STEP_NFA_ITEM, linking, added},
    {&STEP_CLOSE, closing, NULL},
    {0},
};

static Scene scene(const View *v) {
    return (Scene){
        .columns = {{GrammarSheet_make(v), NULL}, {NfaSheet_make(v, (Indices){0}), NULL}},
        .main = 1};
}

static Line question(const View *v, const Question *q) {
    return SAY(v, _("*To which items do the edges of {1} lead?*"), Show_core(v, q->subject));
}

static const char *example(const View *v) {
    (void)v;
    return _("write the items: X -> x . Y, Y -> . z");
}

static Parts answer(Arena *arena, const Task *task, const Question *q) {
    Parts parts = Parts_of(arena, (Part){.id = q->subject + 1});
    Indices targets = ItemNfa_empty_edges(arena, task->c->g, q->subject);
    FOR_EACH (const CoreId, target, targets)
        PUSH(arena, parts, {.id = *target});
    return parts;
}

static Line rule(const View *v) {
    return SAY(v,
               _("One edge moves the dot over the next symbol. If that is a nonterminal, an {1} "
                 "edge leads to the front of each of its productions."),
               Show_empty(v));
}

static Line where(const View *v, const Question *q) {
    return SAY(v, _("The symbol after the dot is {1}."),
               Show_symbol(v, Core_next(v->g, q->subject)));
}

static const Skill SKILL = {.key = "nfa",
                            .name = N_("edges of the NFA"),
                            .subject = SUBJECT_ITEM,
                            .question = question,
                            .shape = SHAPE_ITEMS,
                            .example = example,
                            .answer = answer,
                            .rule = rule,
                            .where = where};

/* Each symbol after a dot is asked about once, and again only on request. */
static void ask(Quiz *quiz) {
    bool *is_asked = NEW_ARRAY(quiz->arena, bool, quiz->c->g->symbols.count);
    for (StepId id = quiz->at.steps.first + 1; id + 1 < quiz->at.steps.end; id++) {
        CoreId core = History_at(&quiz->c->history, id).fact;
        SymbolId next = Core_next(quiz->c->g, core);
        if (next == NONE)
            continue;
        Quiz_ask(quiz, &SKILL, core, id - 1, id);
        Quiz_spare(quiz, is_asked[next], NONE);
        is_asked[next] = true;
    }
}

static void print(Document *d, const View *v) {
    Document_sheet(d, v, NfaSheet_make(v, (Indices){0}));
    d->put(d, v, &(Block){.kind = BLOCK_DIAGRAM, .draw = NfaSheet_figure, .piece = "nfa"});
}

static void print_blank(Document *d, const View *v) {
    enum { MOST_ROOM = 30 };
    Document_line(d, v, BLOCK_SUBHEADING, name(v));
    d->put(d, v, &(Block){.kind = BLOCK_ROOM, .number = MIN(Nfa_of(v).count + 4, MOST_ROOM)});
}

static void json(Json *j, const View *v) {
    Nfa nfa = Nfa_of(v);
    Json_begin(Json_key(Json_on_new_line(j), "nfa"), "[");
    for (uint32_t state = 0; state < nfa.count; state++) {
        CoreId core = History_at(&v->c->history, nfa.first + state).fact;
        Indices targets = ItemNfa_empty_edges(j->arena, j->g, core);
        FOR_EACH (uint32_t, target, targets)
            *target = nfa.numbers[*target];
        Json_begin(Json_on_new_line(j), "{");
        Json_number(Json_key(j, "production"), Core_production(j->g, core));
        Json_number(Json_key(j, "dot"), Core_dot(j->g, core));
        if (Core_next(j->g, core) != NONE)
            Json_number(Json_key(j, "next"), nfa.numbers[core + 1]);
        Json_numbers(Json_key(j, "empty"), targets);
        Json_end(j, "}");
    }
    Json_end(j, "]");
}

const Phase NFA_PHASE = {.key = "nfa",
                         .piece = "nfa",
                         .name = name,
                         .is_needed = is_needed,
                         .build = build,
                         .steps = STEPS,
                         .scene = scene,
                         .diagram = NfaSheet_diagram,
                         .is_about_diagram = true,
                         .ask = ask,
                         .print = print,
                         .print_blank = print_blank,
                         .json = json};

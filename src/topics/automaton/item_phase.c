/* The phase that builds the collection of item sets, by closure and goto. */

#include "model/lr/closure.h"
#include "model/lr/collection.h"
#include "model/lr/lr_construction.h"
#include "present/json.h"
#include "present/lesson/solution.h"
#include "present/show.h"
#include "topics/automaton/automaton_diagram.h"
#include "topics/automaton/item_facts.h"
#include "topics/automaton/item_reason.h"
#include "topics/automaton/item_skills.h"
#include "topics/automaton/show_state.h"
#include "topics/automaton/state_scene.h"
#include "topics/automaton/subsets.h"
#include "topics/automaton/tables.h"

static Line name(const View *v) {
    return Line_prose(v, _("Item sets"));
}

static void build(Construction *c) {
    ((LrConstruction *)c)->collection = Collection_build(
        &c->history, c->g, c->la->sets, Lr_of(c)->is_canonical ? c->first : NULL, NONE);
    Numbering_apply(c->arena, Lr_of(c)->collection, &c->options.numbering,
                    Lr_of(c)->is_canonical ? c->k : 0);
    ((LrConstruction *)c)->automaton = Lr_of(c)->collection;
}

static bool is_numbered_in_turn(const Automaton *a) {
    for (StateId state = 0; state < a->order.count; state++)
        if (a->order.at[state] != state)
            return false;
    return true;
}

static Line opening(const View *v, Step step) {
    (void)step;
    if (Subsets_are_used(v->c))
        return Subsets_opening(v);
    Line line =
        Line_prose(v, Lr_of(v->c)->is_canonical
                          ? _("*Item sets.* An item is a production with a dot that shows how much "
                              "of it is read, and lookaheads that say what may follow it.")
                          : _("*Item sets.* An item is a production with a dot that shows how much "
                              "of it is read."));
    Line_list(v, &line, " ",
              Line_prose(v, _("A state of the parser is a set of items: closure completes a state, "
                              "and goto leads to the next.")));
    if (Lr_of(v->c)->merge)
        Line_list(v, &line, " ",
                  Line_prose(v, _("These are the LR(1) states, to be merged afterwards.")));
    else if (!is_numbered_in_turn(Lr_of(v->c)->collection))
        Line_list(v, &line, " ",
                  Line_prose(
                      v, _("The states have the course's numbers, so they do not come in order.")));
    return line;
}

static Line starting(const View *v, Step step) {
    const Automaton *a = Lr_of(v->c)->collection;
    if (v->g->lacks_zero)
        return SAY(v,
                   _("*Start.* The parser begins in {1} with each production of {2}, and the dot "
                     "at the front: it has read nothing yet."),
                   Show_state(v, a, 0), Show_symbol(v, v->g->start));
    return SAY(v,
               _("*Start.* The parser begins in {1} with the item {2}: it has read nothing yet, "
                 "and expects a whole {3}. The items that a state begins with, before closure, are "
                 "its kernel."),
               Show_state(v, a, 0), Show_plain_item(v, a, step.fact), Show_symbol(v, v->g->start));
}

static Line adding_lookaheads(const View *v, Step step) {
    return ItemReason_lookaheads(
        v, step,
        _("*Closure.* {1} also calls for {2}, whose items are here already. {3} They gain {4}."));
}

static Line closing(const View *v, Step step) {
    (void)step;
    return SAY(v,
               _("*Done.* Every goto of every state leads to a state that we have, so the "
                 "collection is complete: {1}."),
               Show_state_count(v, Lr_of(v->c)->collection->states.count));
}

static Line closing_state(const View *v, Step step) {
    return Subsets_are_used(v->c) ? Subsets_closure(v, step) : ItemReason_closure(v, step);
}

static Line going_to(const View *v, Step step) {
    return Subsets_are_used(v->c) ? Subsets_move(v, step) : ItemReason_goto(v, step);
}

static Facts added_edge(const View *v, Step step) {
    return Facts_of(v->arena, Fact_of(&EDGE_FACT, step.fact, 0));
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL},
    {&STEP_START_STATE, starting, ItemFacts_added_item},
    {&STEP_CLOSURE_ITEM, closing_state, ItemFacts_added_item},
    {&STEP_CLOSURE_LOOKAHEAD, adding_lookaheads, ItemFacts_added_lookaheads},
    {&STEP_GOTO_NEW, going_to, added_edge},
    {&STEP_GOTO_KNOWN, going_to, added_edge},
    {&STEP_CLOSE, closing, NULL},
    {0},
};

static StatesAtHand states_at_hand(const View *v) {
    const Automaton *a = Lr_of(v->c)->collection;
    Step step = View_step(v);
    if (v->asked && v->asked->skill->subject == SUBJECT_EDGE)
        return (StatesAtHand){Automaton_state_of_edge(a, v->asked->subject), NONE};
    if (v->asked)
        return (StatesAtHand){v->asked->subject, NONE};
    if (step.kind == &STEP_GOTO_NEW || step.kind == &STEP_GOTO_KNOWN)
        return (StatesAtHand){a->edges.at[step.fact].target, step.cause};
    if (step.kind != &STEP_CLOSURE_ITEM && step.kind != &STEP_CLOSURE_LOOKAHEAD)
        return (StatesAtHand){0, NONE};
    StateId state = Automaton_state_of_item(a, step.cause);
    return (StatesAtHand){state, a->states.at[state].parent};
}

static Scene scene(const View *v) {
    if (Subsets_are_used(v->c) && View_step(v).kind != &STEP_CLOSE)
        return Subsets_scene(v, states_at_hand(v));
    return StateScene_make(v, states_at_hand(v), Lr_of(v->c)->is_canonical);
}

/* A goto to a known state adds only an edge, which stands beside the state that it leaves. */
static Sheet *diagram(const View *v) {
    StatesAtHand states = states_at_hand(v);
    const StepKind *kind = View_step(v).kind;
    if (kind == &STEP_GOTO_KNOWN)
        return AutomatonDiagram_of_states(v, Lr_of(v->c)->collection, states.source,
                                          states.changed);
    return AutomatonDiagram_of_states(v, Lr_of(v->c)->collection,
                                      kind == &STEP_CLOSE ? NONE : states.changed,
                                      kind == &STEP_GOTO_NEW ? states.source : NONE);
}

static Symbols prefix(const View *v) {
    return Automaton_prefix(v->arena, Lr_of(v->c)->collection, states_at_hand(v).changed);
}

/* Of the states to which closure adds nothing, only the first is asked about. */
static void ask_for_closure(Quiz *quiz, StateId id, bool *has_asked_closed) {
    const State *state = &Lr_of(quiz->c)->collection->states.at[id];
    bool is_closed = state->kernel_end == state->items.end;
    if (is_closed && *has_asked_closed)
        return;
    *has_asked_closed = *has_asked_closed || is_closed;
    Quiz_ask(quiz, is_closed ? &CLOSED_SKILL : &CLOSURE_SKILL, id, state->born,
             is_closed ? state->born : Task_next_group(quiz->task, state->born));
}

/* One question takes all the transitions of a state. Of the single ones, just one kernel is asked.
 */
static void ask(Quiz *quiz) {
    const Automaton *a = Lr_of(quiz->c)->collection;
    bool has_asked_closed = false;
    ask_for_closure(quiz, 0, &has_asked_closed);
    for (StateId id = 0; id < a->states.count; id++) {
        const State *state = &a->states.at[id];
        if (state->edges.first == state->edges.end)
            continue;
        uint32_t whole = quiz->list.count;
        StepId before = a->edges.at[state->edges.first].born - 1;
        Quiz_ask(quiz, &GOTOS_SKILL, id, before, before);
        Quiz_spare(quiz, state->items.end - state->items.first == 1 && id > 0, NONE);
        FOR_RANGE (edge, state->edges) {
            StepId born = a->edges.at[edge].born;
            Quiz_ask(quiz, &KERNEL_SKILL, edge, born - 1, born - 1);
            Quiz_spare(quiz, id > 0 || edge + 1 < state->edges.end, whole);
            Quiz_ask(quiz, &TARGET_SKILL, edge, born - 1, born);
            Quiz_spare(quiz, true, whole);
            if (a->states.at[a->edges.at[edge].target].born == born)
                ask_for_closure(quiz, a->edges.at[edge].target, &has_asked_closed);
        }
    }
}

static void print_blank(Document *d, const View *v) {
    enum { MOST_ROOM = 80, STATES_ABREAST = 3, AROUND_A_STATE = 3 };
    const Automaton *a = Lr_of(v->c)->collection;
    if (Solution_is_asked_before(v, "items"))
        return;
    Document_line(d, v, BLOCK_SUBHEADING, name(v));
    d->put(d, v,
           &(Block){
               .kind = BLOCK_ROOM,
               .number = MIN(
                   (a->items.count + AROUND_A_STATE * a->states.count) / STATES_ABREAST / 4 * 4 + 4,
                   MOST_ROOM)});
}

/* Keys must differ, so a terminal is quoted if the state also has an edge on its namesake. */
static const char *edge_name(const Json *j, const Automaton *a, EdgeId edge) {
    SymbolId symbol = a->edges.at[edge].symbol;
    const char *name = Grammar_name(j->g, symbol);
    bool collides =
        j->g->symbols.at[symbol].has_namesake &&
        Automaton_goto(a, Automaton_state_of_edge(a, edge), Grammar_find(j->g, name)) != NONE;
    return collides ? Text_format(j->arena, "'%s'", name) : name;
}

static void write_state(Json *j, const Construction *c, const State *state) {
    const Automaton *a = Lr_of(c)->automaton;
    Json_begin(Json_on_new_line(j), "{");
    Json_begin(Json_key(j, "items"), "[");
    FOR_RANGE (item, state->items) {
        Json_begin(j, "{");
        Json_number(Json_key(j, "production"), Core_production(j->g, a->items.at[item].core));
        Json_number(Json_key(j, "dot"), Core_dot(j->g, a->items.at[item].core));
        if (Construction_has_lookaheads(c))
            Json_set(Json_key(j, "lookaheads"), c, Item_lookaheads(a, item));
        Json_end(j, "}");
    }
    Json_end(j, "]");
    Json_begin(Json_key(j, "goto"), "{");
    FOR_RANGE (edge, state->edges)
        Json_number(Json_key(j, edge_name(j, a, edge)), a->edges.at[edge].target);
    Json_end(j, "}}");
}

/* These are the states that the table is read from, so those of LALR(1) are merged already. */
static void json(Json *j, const View *v) {
    Json_begin(Json_key(Json_on_new_line(j), "states"), "[");
    FOR_EACH (const State, state, Lr_of(v->c)->automaton->states)
        write_state(j, v->c, state);
    Json_end(j, "]");
}

const Phase ITEM_PHASE = {
    .key = "items",
    .piece = "items",
    .name = name,
    .build = build,
    .steps = STEPS,
    .scene = scene,
    .diagram = diagram,
    .is_about_diagram = true,
    .prefix = prefix,
    .ask = ask,
    .print = StateScene_print,
    .print_blank = print_blank,
    .json = json,
};

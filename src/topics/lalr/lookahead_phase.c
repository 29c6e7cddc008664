/* The phase that gives the LR(0) items their LALR(1) lookaheads, by propagation. */

#include "model/lalr/propagate.h"
#include "model/lr/lr_construction.h"
#include "present/show.h"
#include "topics/automaton/automaton_diagram.h"
#include "topics/automaton/item_facts.h"
#include "topics/automaton/item_reason.h"
#include "topics/automaton/show_state.h"
#include "topics/automaton/state_scene.h"
#include "topics/lalr/tables.h"

static Line name(const View *v) {
    return Line_prose(v, _("Lookaheads"));
}

static bool is_needed(const Construction *c) {
    return !Lr_of(c)->is_canonical;
}

static void build(Construction *c) {
    Propagate_lookaheads(&c->history, Lr_of(c)->collection, c->first);
}

static Line opening(const View *v, Step step) {
    (void)step;
    return Line_prose(v, _("*Lookaheads.* LALR(1) keeps the LR(0) states and finds out what may "
                           "follow each item. Lookaheads arise in closures and travel along the "
                           "gotos, until no item gains anything."));
}

static Line starting(const View *v, Step step) {
    return SAY(
        v,
        _("*Start.* Only the end of the input follows a whole {1}, so {2} gets the lookahead {3}."),
        Show_symbol(v, v->g->start),
        Show_core(v, Lr_of(v->c)->collection->items.at[step.cause].core),
        Show_symbol(v, v->g->end));
}

static Line propagating_within_state(const View *v, Step step) {
    return ItemReason_lookaheads(
        v, step, _("*Within {5}.* {1} calls for the items of {2}. {3} They gain {4}."));
}

static Line propagating_over_edge(const View *v, Step step) {
    const Automaton *a = Lr_of(v->c)->collection;
    ItemId item = a->slot_items.at[a->lookaheads.additions.at[step.fact].owner];
    Line edge = Show_goto(v, a, Automaton_state_of_item(a, step.cause), Item_next(a, step.cause));
    return SAY(v,
               _("*Along {1}.* Moving the dot does not change what may follow. So {2} hands its "
                 "lookaheads on to {3} in {4}. New there: {5}."),
               edge, Show_core(v, a->items.at[step.cause].core),
               Show_core(v, a->items.at[item].core),
               Show_state(v, a, Automaton_state_of_item(a, item)),
               Show_list(v, GrowingSets_added_by(&a->lookaheads, step.fact)));
}

static Line closing(const View *v, Step step) {
    (void)step;
    return Line_prose(v, _("*Done.* No item has anything new to hand on. Each has the lookaheads "
                           "that merging the LR(1) states would give it."));
}

static const StepRule STEPS[] = {
    {&STEP_OPEN, opening, NULL},
    {&STEP_PROPAGATE_START, starting, ItemFacts_added_lookaheads},
    {&STEP_PROPAGATE_CLOSURE, propagating_within_state, ItemFacts_added_lookaheads},
    {&STEP_PROPAGATE_GOTO, propagating_over_edge, ItemFacts_added_lookaheads},
    {&STEP_CLOSE, closing, NULL},
    {0},
};

static StatesAtHand states_at_hand(const View *v) {
    const Automaton *a = Lr_of(v->c)->collection;
    Step step = View_step(v);
    if (v->asked)
        return (StatesAtHand){Automaton_state_of_item(a, v->asked->subject), NONE};
    if (step.kind == &STEP_PROPAGATE_CLOSURE)
        return (StatesAtHand){Automaton_state_of_item(a, step.cause), NONE};
    if (step.kind != &STEP_PROPAGATE_GOTO)
        return (StatesAtHand){0, NONE};
    ItemId item = a->slot_items.at[a->lookaheads.additions.at[step.fact].owner];
    return (StatesAtHand){Automaton_state_of_item(a, item), Automaton_state_of_item(a, step.cause)};
}

static Scene scene(const View *v) {
    StatesAtHand states = states_at_hand(v);
    return v->asked ? StateScene_whole(v, states.changed, true) : StateScene_make(v, states, true);
}

static Sheet *diagram(const View *v) {
    StatesAtHand states = states_at_hand(v);
    return AutomatonDiagram_of_states(v, Lr_of(v->c)->collection, states.changed, states.source);
}

static void ask(Quiz *quiz) {
    const Automaton *a = Lr_of(quiz->c)->automaton;
    Indices complete = {0};
    for (ItemId item = 0; item < a->items.count; item++)
        if (Item_next(a, item) == NONE)
            PUSH(quiz->arena, complete, item);
    Quiz_ask_together(quiz, &LOOKAHEADS_SKILL, complete);
}

const Phase LOOKAHEAD_PHASE = {
    .key = "lookaheads",
    .piece = "items",
    .name = name,
    .is_needed = is_needed,
    .build = build,
    .steps = STEPS,
    .scene = scene,
    .diagram = diagram,
    .is_about_diagram = true,
    .ask = ask,
    .print = StateScene_print,
};

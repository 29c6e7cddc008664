#include "topics/automaton/item_reason.h"

#include "model/lr/collection.h"
#include "model/lr/lr_construction.h"
#include "present/show.h"
#include "topics/automaton/show_state.h"
#include "topics/sets/set_reason.h"

/* Where the lookaheads come from that an item gives to the nonterminal after its dot. */
static Line lookahead_rule(const View *v, ItemId cause, SlotId slot) {
    const Automaton *a = Lr_of(v->c)->collection;
    CoreId core = a->items.at[cause].core;
    Symbols rest = Core_rest(v->g, core + 1);
    Line symbol = Show_symbol(v, Core_next(v->g, core));
    /* All items of a nonterminal get their lookaheads when the first one does. */
    AdditionId addition = a->lookaheads.latest.at[slot];
    while (a->lookaheads.additions.at[addition].born > v->at.step)
        addition = a->lookaheads.additions.at[addition].previous;
    SetId own = Item_lookaheads_at(a, cause, a->lookaheads.additions.at[addition].born - 1);
    if (rest.count == 0)
        return SAY(v, _("Nothing stands after {1}, so it gets that item's own lookaheads, {2}."),
                   symbol, Show_set(v, own));
    Line after = Line_head(v, Show_symbols(v, rest), 30);
    if (Lookaheads_all_complete(v->c->la, v->c->first->of_rest[core + 1]))
        return SAY(v, _("After {1} comes {2}, so its lookaheads are {3}."), symbol, after,
                   SetReason_first_formula(v, rest, (Line){0}, EMPTY_SET));
    return SAY(v, _("After {1} comes {2} and then that item's lookahead: {3}."), symbol, after,
               SetReason_first_formula(v, rest, Show_set(v, own), own));
}

static Line cause_before_step(const View *v, ItemId cause) {
    View before = *v;
    before.at.step--;
    return Show_plain_item(&before, Lr_of(v->c)->collection, cause);
}

Line ItemReason_closure(const View *v, Step step) {
    const Automaton *a = Lr_of(v->c)->collection;
    Line cause = cause_before_step(v, step.cause);
    Line symbol = Show_symbol(v, Item_next(a, step.cause));
    Line item = Show_plain_item(v, a, step.fact);
    if (Item_lookaheads_at(a, step.fact, v->at.step) == EMPTY_SET)
        return SAY(v,
                   _("*Closure.* In {1} the dot stands before {2}, so each production of {2} joins "
                     "the state with its dot at the front. Add {3}."),
                   cause, symbol, item);
    return SAY(v,
               _("*Closure.* In {1} the dot stands before {2}, so each production of {2} joins the "
                 "state. {3} Add {4}."),
               cause, symbol, lookahead_rule(v, step.cause, a->items.at[step.fact].slot), item);
}

Line ItemReason_lookaheads(const View *v, Step step, const char *format) {
    const Automaton *a = Lr_of(v->c)->collection;
    return SAY(v, format, cause_before_step(v, step.cause),
               Show_symbol(v, Item_next(a, step.cause)),
               lookahead_rule(v, step.cause, a->lookaheads.additions.at[step.fact].owner),
               Show_list(v, GrowingSets_added_by(&a->lookaheads, step.fact)),
               Show_state(v, a, Automaton_state_of_item(a, step.cause)));
}

/* An earlier state with the same cores, which a student might take for this one. */
static StateId look_alike(const View *v, StateId id) {
    enum { MOST_STATES = 500 };
    const Automaton *a = Lr_of(v->c)->collection;
    const State *state = &a->states.at[id];
    for (StateId other = 0; other < id && id < MOST_STATES; other++) {
        const State *old = &a->states.at[other];
        bool same = old->symbol == state->symbol &&
                    old->kernel_end - old->items.first == state->kernel_end - state->items.first;
        for (ItemId item = state->items.first; same && item < state->kernel_end; item++)
            same = Automaton_find_item(a, other, a->items.at[item].core) < old->kernel_end;
        if (same)
            return other;
    }
    return NONE;
}

Line ItemReason_goto(const View *v, Step step) {
    const Automaton *a = Lr_of(v->c)->collection;
    const Edge *edge = &a->edges.at[step.fact];
    const State *target = &a->states.at[edge->target];
    uint32_t count = target->kernel_end - target->items.first;
    Line name = Show_state(v, a, edge->target);
    Line line = SAY(
        v,
        PLURAL("*{1}.* Move the dot over {2} in the one item of {3} that has it before {2}.",
               "*{1}.* Move the dot over {2} in each item of {3} that has it before {2}.", count),
        Show_goto(v, a, step.cause, edge->symbol), Show_symbol(v, edge->symbol),
        Show_state(v, a, step.cause));
    StateId twin = step.kind == &STEP_GOTO_NEW ? look_alike(v, edge->target) : NONE;
    if (step.kind == &STEP_GOTO_KNOWN)
        Line_list(
            v, &line, " ",
            SAY(v, _("That gives the kernel of {1}, which we have already, so no state is added."),
                name));
    else if (twin != NONE)
        Line_list(
            v, &line, " ",
            SAY(v,
                _("{2} has these items, but with other lookaheads, so this is a new state: {1}."),
                name, Show_state(v, a, twin)));
    else
        Line_list(v, &line, " ",
                  SAY(v, _("No state has this kernel yet, so it is a new one: {1}."), name));
    if (step.kind == &STEP_GOTO_NEW && target->kernel_end == target->items.end)
        Line_list(v, &line, " ", Line_prose(v, _("Closure has nothing to add to it.")));
    return line;
}

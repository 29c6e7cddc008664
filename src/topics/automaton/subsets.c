#include "topics/automaton/subsets.h"

#include "model/lr/collection.h"
#include "model/lr/lr_construction.h"
#include "present/lesson/reason.h"
#include "present/show.h"
#include "topics/automaton/nfa_sheet.h"
#include "topics/automaton/show_state.h"
#include "topics/automaton/state_sheet.h"

/* Lists the items of the state that are there by the view's step, or just its kernel. */
static Indices cores_of(const View *v, StateId id, bool is_kernel) {
    const Automaton *a = Lr_of(v->c)->collection;
    const State *state = &a->states.at[id];
    Indices cores = {0};
    for (ItemId item = state->items.first;
         item < (is_kernel ? state->kernel_end : state->items.end); item++)
        if (a->items.at[item].born <= v->at.step)
            PUSH(v->arena, cores, a->items.at[item].core);
    return cores;
}

bool Subsets_are_used(const Construction *c) {
    return c->options.items_by_nfa && !Lr_of(c)->is_canonical;
}

Line Subsets_opening(const View *v) {
    return SAY(
        v,
        _("*Subsets.* A state of the parser is the set of all states that the NFA could be in. "
          "Following {1} edges completes a set, and following the edges on one symbol leads to the "
          "next. These are closure and goto, so the sets are the LR(0) states."),
        Show_empty(v));
}

Line Subsets_closure(const View *v, Step step) {
    const Automaton *a = Lr_of(v->c)->collection;
    Nfa nfa = Nfa_of(v);
    return SAY(
        v,
        _("*Closure.* {1} is in {2}, and has an {3} edge to {4}. The NFA may take that without "
          "reading, so it joins the set."),
        Reason_statement(v, Fact_of(&NFA_FACT, nfa.numbers[a->items.at[step.cause].core], 0)),
        Show_state(v, a, Automaton_state_of_item(a, step.cause)), Show_empty(v),
        Reason_statement(v, Fact_of(&NFA_FACT, nfa.numbers[a->items.at[step.fact].core], 0)));
}

Line Subsets_move(const View *v, Step step) {
    const Automaton *a = Lr_of(v->c)->collection;
    const Edge *edge = &a->edges.at[step.fact];
    Nfa nfa = Nfa_of(v);
    return SAY(v,
               step.kind == &STEP_GOTO_NEW
                   ? _("*Move.* From the members of {1}, the edges on {2} lead to {3}. No set has "
                       "begun with just that, so it is a new one: {4}.")
                   : _("*Move.* From the members of {1}, the edges on {2} lead to {3}. That is how "
                       "{4} began, so the move goes there."),
               Show_state(v, a, step.cause), Show_symbol(v, edge->symbol),
               Nfa_state_list(v, &nfa, cores_of(v, edge->target, true)),
               Show_state(v, a, edge->target));
}

Scene Subsets_scene(const View *v, StatesAtHand states) {
    const Automaton *a = Lr_of(v->c)->collection;
    Indices lit =
        View_step(v).kind == &STEP_OPEN ? (Indices){0} : cores_of(v, states.changed, false);
    return (Scene){.columns = {{NfaSheet_make(v, lit), NULL},
                               {StateSheet_one(v, a, states.changed, STATE_KERNEL_NOTE),
                                StateSheet_source(v, states.source)}},
                   .main = 1};
}

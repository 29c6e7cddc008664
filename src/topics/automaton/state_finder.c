#include "topics/automaton/state_finder.h"

#include "model/lr/lr_construction.h"
#include "topics/automaton/item_facts.h"

/* Gives the automaton whose states the numbers on the screen mean, or NULL if there is none. While
 * the LR(1) states are being built, it is they, and not the merged ones. */
const Automaton *StateFinder_automaton(const View *v) {
    bool is_unmerged = Lr_of(v->c)->merge && v->at.step < ItemFacts_steps(v->c).end;
    return is_unmerged ? Lr_of(v->c)->collection : Lr_of(v->c)->automaton;
}

StateId StateFinder_named(const View *v, const char *text) {
    const Automaton *a = StateFinder_automaton(v);
    Writing s = Writing_make(v->arena, v->g, v->notation, 1, text);
    const char *name = Writing_state(&s);
    uint32_t label = 0;
    if (!a || !name || !Writing_at_end(&s) || !Text_to_number(name, &label))
        return NONE;
    return Automaton_state_labelled(a, label);
}

TaskStep StateFinder_step(const View *v, StateId state) {
    const Construction *c = v->c;
    if (StateFinder_automaton(v) != Lr_of(c)->automaton)
        return Task_next_group(v->task, Lr_of(c)->collection->states.at[state].born - 1);
    StepId states_end = Lr_of(c)->merge ? LAST(c->history.phases).first : ItemFacts_steps(c).end;
    return v->at.step < states_end ? Task_state_done(v->task, state)
                                   : Task_row_done(v->task, state);
}

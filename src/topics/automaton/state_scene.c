#include "topics/automaton/state_scene.h"

#include "model/lr/lr_construction.h"
#include "topics/automaton/automaton_diagram.h"
#include "topics/automaton/item_facts.h"
#include "topics/automaton/state_sheet.h"
#include "topics/grammar/grammar_sheet.h"
#include "topics/sets/set_sheet.h"

enum { MOST_SYMBOLS = 30, MOST_ITEMS = 400 };

static SheetPair grammar_stack(const View *v, bool with_first) {
    return (SheetPair){GrammarSheet_make(v), with_first ? SetSheet_finished(v, false) : NULL};
}

Scene StateScene_whole(const View *v, StateId focus, bool with_first) {
    return (Scene){.columns = {grammar_stack(v, with_first),
                               {StateSheet_all(v, Lr_of(v->c)->collection, focus, true), NULL}},
                   .main = 1};
}

Scene StateScene_make(const View *v, StatesAtHand states, bool with_first) {
    const Automaton *a = Lr_of(v->c)->collection;
    const StepKind *kind = View_step(v).kind;
    if (kind == &STEP_CLOSE && !v->asked)
        return StateScene_whole(v, NONE, with_first);
    StateId focus = kind == &STEP_OPEN ? NONE : states.changed;
    Scene scene = {.columns = {grammar_stack(v, with_first),
                               {StateSheet_one(v, a, states.changed, STATE_KERNEL_NOTE),
                                StateSheet_source(v, states.source)},
                               {StateSheet_all(v, a, focus, false), NULL}},
                   .main = 1};
    Scene wide = scene;
    wide.columns[3].upper = v->g->goal <= MOST_SYMBOLS ? StateSheet_transitions(v) : NULL;
    Scene tall = wide;
    if (a->items.count < MOST_ITEMS)
        tall.columns[2].upper = StateSheet_all(v, a, focus, true);
    return Scene_or_roomier(v, scene, Scene_or_roomier(v, wide, tall));
}

void StateScene_print(Document *d, const View *v) {
    const Automaton *a =
        v->at.step >= ItemFacts_steps(v->c).end ? Lr_of(v->c)->automaton : Lr_of(v->c)->collection;
    Document_sheet(d, v, StateSheet_all(v, a, NONE, true));
    if (v->at.steps.end == LAST(v->c->history.phases).first)
        d->put(d, v, &(Block){.kind = BLOCK_DIAGRAM, .draw = AutomatonDiagram_whole});
}

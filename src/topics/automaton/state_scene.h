/* The screen while states are built, or while their items get lookaheads. */
#ifndef LRTUTOR_TOPICS_AUTOMATON_STATE_SCENE_H
#define LRTUTOR_TOPICS_AUTOMATON_STATE_SCENE_H

#include "present/scene.h"

/* The state that the step changes, and the one that it takes from, which may be NONE. */
typedef struct {
    StateId changed;
    StateId source;
} StatesAtHand;

/* Shows all states with all their items. `focus` may be NONE. */
Scene StateScene_whole(const View *v, StateId focus, bool with_first);

/* Shows the states at hand, with the others beside them. */
Scene StateScene_make(const View *v, StatesAtHand states, bool with_first);

/* Prints the states as they are at the end of a phase. The last such phase also draws them. */
void StateScene_print(Document *d, const View *v);

#endif

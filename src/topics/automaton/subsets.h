/* The item sets, told as the subset construction on the NFA of items. */
#ifndef LRTUTOR_TOPICS_AUTOMATON_SUBSETS_H
#define LRTUTOR_TOPICS_AUTOMATON_SUBSETS_H

#include "topics/automaton/state_scene.h"

/* True if the construction has gone through the NFA. */
bool Subsets_are_used(const Construction *c);
Line Subsets_opening(const View *v);
Line Subsets_closure(const View *v, Step step);
Line Subsets_move(const View *v, Step step);
/* Shows the NFA with the members of the state lit up, beside that state. */
Scene Subsets_scene(const View *v, StatesAtHand states);

#endif

/* Which state a name means, and at which step it is best seen. */
#ifndef LRTUTOR_TOPICS_AUTOMATON_STATE_FINDER_H
#define LRTUTOR_TOPICS_AUTOMATON_STATE_FINDER_H

#include "present/view.h"

const Automaton *StateFinder_automaton(const View *v);

/* Gives the state of that automaton that the text names, or NONE. */
StateId StateFinder_named(const View *v, const char *text);

/* Gives the step at which the state is complete; or once all states are, at which its row is. */
TaskStep StateFinder_step(const View *v, StateId state);

#endif

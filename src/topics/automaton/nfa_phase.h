/* The phase that makes the NFA of items, and the words for the subset construction that follows. */
#ifndef LRTUTOR_TOPICS_AUTOMATON_NFA_PHASE_H
#define LRTUTOR_TOPICS_AUTOMATON_NFA_PHASE_H

#include "tutor/phase.h"

extern const Phase NFA_PHASE;

#endif

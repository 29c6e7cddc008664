/* The phase that builds the collection of item sets, by closure and goto. */
#ifndef LRTUTOR_TOPICS_AUTOMATON_ITEM_PHASE_H
#define LRTUTOR_TOPICS_AUTOMATON_ITEM_PHASE_H

#include "tutor/phase.h"

extern const Phase ITEM_PHASE;

#endif

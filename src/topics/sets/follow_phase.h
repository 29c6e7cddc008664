/* The phase that works out FOLLOW. */
#ifndef LRTUTOR_TOPICS_SETS_FOLLOW_PHASE_H
#define LRTUTOR_TOPICS_SETS_FOLLOW_PHASE_H

#include "tutor/phase.h"

extern const Phase FOLLOW_PHASE;

#endif

/* The phase that finds the nullable symbols and FIRST. */
#ifndef LRTUTOR_TOPICS_SETS_FIRST_PHASE_H
#define LRTUTOR_TOPICS_SETS_FIRST_PHASE_H

#include "tutor/phase.h"

extern const Phase FIRST_PHASE;

#endif

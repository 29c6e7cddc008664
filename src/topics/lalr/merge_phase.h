/* The phase that merges the LR(1) states with equal cores. */
#ifndef LRTUTOR_TOPICS_LALR_MERGE_PHASE_H
#define LRTUTOR_TOPICS_LALR_MERGE_PHASE_H

#include "tutor/phase.h"

extern const Phase MERGE_PHASE;

#endif

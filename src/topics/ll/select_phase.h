/* The phase that works out the SELECT set of each production, and its practice question. */
#ifndef LRTUTOR_TOPICS_LL_SELECT_PHASE_H
#define LRTUTOR_TOPICS_LL_SELECT_PHASE_H

#include "tutor/diagnosis.h"

extern const Misconception ONLY_FIRST;

extern const Skill SELECT_SKILL;

extern const Phase SELECT_PHASE;

#endif

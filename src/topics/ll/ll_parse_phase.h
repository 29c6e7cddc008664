/* The moves of the predictive parser, and their reasons. */
#ifndef LRTUTOR_TOPICS_LL_LL_PARSE_PHASE_H
#define LRTUTOR_TOPICS_LL_LL_PARSE_PHASE_H

#include "tutor/skill.h"

extern const Skill LL_MOVE_SKILL;
extern const Phase LL_PARSE_PHASE;

#endif

/* The phase that finds the contexts of full LL(k), and its practice question. */
#ifndef LRTUTOR_TOPICS_LL_CONTEXT_PHASE_H
#define LRTUTOR_TOPICS_LL_CONTEXT_PHASE_H

#include "tutor/diagnosis.h"
#include "tutor/skill.h"

extern const Misconception CONTEXTS_UNITED;

/* Its subject is the link. */
extern const Skill CONTEXT_SKILL;

extern const Phase CONTEXT_PHASE;

#endif

/* The practice question on all the transitions of a state at once. */
#ifndef LRTUTOR_TOPICS_AUTOMATON_GOTO_SKILL_H
#define LRTUTOR_TOPICS_AUTOMATON_GOTO_SKILL_H

#include "tutor/question.h"

/* Its subject is the state. */
extern const Skill GOTOS_SKILL;

#endif

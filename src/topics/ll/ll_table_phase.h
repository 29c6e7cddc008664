/* The phase that fills an LL table, and its practice question. */
#ifndef LRTUTOR_TOPICS_LL_LL_TABLE_PHASE_H
#define LRTUTOR_TOPICS_LL_LL_TABLE_PHASE_H

#include "tutor/diagnosis.h"
#include "tutor/skill.h"

extern const Misconception EMPTY_ENTRIES_FORGOTTEN;
extern const Skill LL_ROW_SKILL;
extern const Phase LL_TABLE_PHASE;

#endif

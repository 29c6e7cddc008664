/* The tables of functions by which the general code knows the LL methods. */
#ifndef LRTUTOR_TOPICS_LL_TABLES_H
#define LRTUTOR_TOPICS_LL_TABLES_H

#include "tutor/method.h"
#include "tutor/practice/diagnosis.h"
#include "tutor/skill.h"

extern const Misconception CONTEXTS_UNITED;

/* Its subject is the link. */
extern const Skill CONTEXT_SKILL;

extern const Phase CONTEXT_PHASE;
extern const Method LL1_METHOD;
extern const Method LL2_METHOD;
extern const Method LL3_METHOD;
extern const Method LL4_METHOD;

extern const Method FULL_LL2_METHOD;
extern const Method FULL_LL3_METHOD;
extern const Method FULL_LL4_METHOD;
extern const Skill LL_MOVE_SKILL;
extern const Phase LL_PARSE_PHASE;
extern const Misconception EMPTY_ENTRIES_FORGOTTEN;
extern const Skill LL_ROW_SKILL;
extern const Phase LL_TABLE_PHASE;
extern const Misconception ONLY_FIRST;

extern const Skill SELECT_SKILL;

extern const Phase SELECT_PHASE;

#endif

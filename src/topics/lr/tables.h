/* The tables of functions by which the general code knows the LR methods. */
#ifndef LRTUTOR_TOPICS_LR_TABLES_H
#define LRTUTOR_TOPICS_LR_TABLES_H

#include "tutor/phase.h"
#include "tutor/practice/diagnosis.h"
#include "tutor/skill.h"

extern const Phase LR_PARSE_PHASE;
extern const Misconception ROW_AS_LR0;
extern const Misconception PRECEDENCE_IGNORED;
extern const Misconception WRONG_POP;
extern const Misconception NUMBERS_MIXED;

extern const Misconception UNMERGED_NAME;

extern const Skill LR_ROW_SKILL;
extern const Skill LR_MOVE_SKILL;

/* It asks which state comes on top after a reduction. */
extern const Skill UNCOVER_SKILL;
extern const Phase LR_TABLE_PHASE;

#endif

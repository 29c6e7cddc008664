/* The practice questions on an LR table, and on the parser that follows it. */
#ifndef LRTUTOR_TOPICS_LR_LR_SKILLS_H
#define LRTUTOR_TOPICS_LR_LR_SKILLS_H

#include "tutor/diagnosis.h"
#include "tutor/skill.h"

extern const Misconception ROW_AS_LR0;
extern const Misconception PRECEDENCE_IGNORED;
extern const Misconception WRONG_POP;
extern const Misconception NUMBERS_MIXED;

extern const Misconception UNMERGED_NAME;

extern const Skill LR_ROW_SKILL;
extern const Skill LR_MOVE_SKILL;

/* It asks which state comes on top after a reduction. */
extern const Skill UNCOVER_SKILL;

#endif

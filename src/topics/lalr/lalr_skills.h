/* The practice questions on merging and on propagated lookaheads. */
#ifndef LRTUTOR_TOPICS_LALR_LALR_SKILLS_H
#define LRTUTOR_TOPICS_LALR_LALR_SKILLS_H

#include "tutor/skill.h"

/* Its subject is the merged state. */
extern const Skill MERGE_SKILL;

/* Its subject is a complete item. */
extern const Skill LOOKAHEADS_SKILL;

extern const Skill MERGES_SKILL;

#endif

/* The tables of functions by which the general code knows LALR(1). */
#ifndef LRTUTOR_TOPICS_LALR_TABLES_H
#define LRTUTOR_TOPICS_LALR_TABLES_H

#include "tutor/method.h"
#include "tutor/phase.h"
#include "tutor/skill.h"

extern const Method LALR1_METHOD;
/* Its subject is the merged state. */
extern const Skill MERGE_SKILL;

/* Its subject is a complete item. */
extern const Skill LOOKAHEADS_SKILL;

extern const Skill MERGES_SKILL;
extern const Phase LOOKAHEAD_PHASE;
extern const Phase MERGE_PHASE;

#endif

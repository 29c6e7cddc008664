/* A step of a derivation: as a fact, and as a practice question. */
#ifndef LRTUTOR_TOPICS_DERIVE_DERIVED_STEP_H
#define LRTUTOR_TOPICS_DERIVE_DERIVED_STEP_H

#include "present/fact.h"
#include "tutor/practice/question.h"

/* Tells from which side a step of the history derives. */
Side DerivedStep_side(Step step);

/* Gives the production that the step uses. */
ProductionId DerivedStep_production(Arena *arena, const Parse *parse, Step step);

/* Its id is the step of the parse's history, and its member the number of the parse in its task. */
extern const FactKind DERIVED_FACT;

/* Its subject is the step. */
extern const Skill DERIVATION_SKILL;

#endif

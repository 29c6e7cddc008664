/* The practice questions on FIRST and FOLLOW. */
#ifndef LRTUTOR_TOPICS_SETS_SET_SKILLS_H
#define LRTUTOR_TOPICS_SETS_SET_SKILLS_H

#include "present/line.h"
#include "tutor/practice/diagnosis.h"

extern const Misconception EMPTY_FORGOTTEN;

extern const Misconception END_IN_FIRST;

extern const Misconception EMPTY_FOR_END;

/* Asks for the set of each nonterminal. */
void SetSkills_ask(Quiz *quiz, const Skill *skill);

/* Points at the first few of the productions, each once. */
Line SetSkills_look_at(const View *v, Indices productions);

extern const Skill FIRST_SKILL;

/* Shows how to write a set that may hold the end marker. */
const char *SetSkills_example_with_end(const View *v);

extern const Skill FOLLOW_SKILL;

extern const Skill NULLABLE_SKILL;

#endif

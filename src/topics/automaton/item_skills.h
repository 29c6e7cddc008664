/* The practice questions on closure and goto. */
#ifndef LRTUTOR_TOPICS_AUTOMATON_ITEM_SKILLS_H
#define LRTUTOR_TOPICS_AUTOMATON_ITEM_SKILLS_H

#include "present/line.h"
#include "tutor/practice/diagnosis.h"

extern const Misconception CLOSURE_STOPPED;

extern const Misconception EMPTY_ITEM_FORGOTTEN;

extern const Misconception DOT_NOT_MOVED;
extern const Misconception KNOWN_STATE_MISSED;
extern const Misconception LOOKAHEAD_COPIED;
extern const Misconception LOOKAHEAD_FROM_FOLLOW;
extern const Skill CLOSURE_SKILL;

/* The same question, of a state to which closure adds nothing. */
extern const Skill CLOSED_SKILL;

extern const Skill KERNEL_SKILL;

/* Points at the states that are reached on the symbol. */
Line ItemSkills_look_at_kernels(const View *v, SymbolId symbol);

/* It asks whether a goto leads to a new state, or to which known one. */
extern const Skill TARGET_SKILL;

/* Shows how to write an answer that names states. */
const char *ItemSkills_example_of_state(const View *v);

#endif

/* The tables of functions by which the general code knows the item sets. */
#ifndef LRTUTOR_TOPICS_AUTOMATON_TABLES_H
#define LRTUTOR_TOPICS_AUTOMATON_TABLES_H

#include "present/automaton_kind.h"
#include "present/document.h"
#include "tutor/phase.h"
#include "tutor/practice/question.h"

/* Its subject is the state. */
extern const Skill GOTOS_SKILL;
extern const Phase ITEM_PHASE;
extern const Phase NFA_PHASE;
extern const AutomatonKind ITEM_AUTOMATON;

#endif

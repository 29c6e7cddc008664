/* The phase with which every method begins: the task, how the file was read, and production 0. */
#ifndef LRTUTOR_TOPICS_GRAMMAR_GRAMMAR_PHASE_H
#define LRTUTOR_TOPICS_GRAMMAR_GRAMMAR_PHASE_H

#include "tutor/phase.h"

extern const Phase GRAMMAR_PHASE;

Scene GrammarPhase_scene(const View *v);

#endif

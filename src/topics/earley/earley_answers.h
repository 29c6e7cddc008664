/* The questions about Earley's sets, and the marking of sets that a student has written. */
#ifndef LRTUTOR_TOPICS_EARLEY_EARLEY_ANSWERS_H
#define LRTUTOR_TOPICS_EARLEY_EARLEY_ANSWERS_H

#include "tutor/practice/question.h"

void EarleyAnswers_ask(Quiz *quiz);
extern const PartKind *const EARLEY_PARTS[];

#endif

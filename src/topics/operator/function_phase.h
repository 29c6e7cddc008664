/* The phase that finds the precedence functions, or the cycle that forbids them. */
#ifndef LRTUTOR_TOPICS_OPERATOR_FUNCTION_PHASE_H
#define LRTUTOR_TOPICS_OPERATOR_FUNCTION_PHASE_H

#include "tutor/phase.h"

extern const Phase FUNCTION_PHASE;

#endif

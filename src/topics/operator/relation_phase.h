/* The phase that fills the matrix of precedence relations. */
#ifndef LRTUTOR_TOPICS_OPERATOR_RELATION_PHASE_H
#define LRTUTOR_TOPICS_OPERATOR_RELATION_PHASE_H

#include "tutor/phase.h"

extern const Phase RELATION_PHASE;

Line RelationPhase_verdict(const View *v);

#endif

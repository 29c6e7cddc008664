/* The phase of an operator-precedence parse: its trace, with the prime phrases. */
#ifndef LRTUTOR_TOPICS_OPERATOR_OPERATOR_TRACE_H
#define LRTUTOR_TOPICS_OPERATOR_OPERATOR_TRACE_H

#include "tutor/phase.h"

extern const Phase OPERATOR_PARSE_PHASE;

/* Says which production keeps the grammar from being an operator grammar. */
Line OperatorTrace_obstacle(const View *v);
extern const PartKind OPERATOR_TRACE_PART;

#endif

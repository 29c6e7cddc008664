/* Marks a trace move by move. After a wrong move it goes on from where the student went. */
#ifndef LRTUTOR_TOPICS_MARKING_TRACE_MARKING_H
#define LRTUTOR_TOPICS_MARKING_TRACE_MARKING_H

#include "topics/marking/own_states.h"
#include "topics/marking/table_marking.h"

void TraceMarking_mark(Marking *m, const View *v, const OwnTable *table, const OwnStates *states,
                       const Parse *parse);

#endif

/* The trace of a recursive descent: how it is shown, asked about and marked. */
#ifndef LRTUTOR_TOPICS_DESCENT_DESCENT_TRACE_H
#define LRTUTOR_TOPICS_DESCENT_DESCENT_TRACE_H

#include "topics/trace/run_sheet.h"
#include "tutor/practice/question.h"

extern const RunKind DESCENT_RUN;

/* The last step leads to no configuration. */
Sheet *DescentTrace_sheet(const View *v);
void DescentTrace_ask(Quiz *quiz);
extern const PartKind *const DESCENT_PARTS[];

#endif

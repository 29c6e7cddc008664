/* The trace of a descent with backtracking: how it is shown, asked about and marked. */
#ifndef LRTUTOR_TOPICS_DESCENT_BACKTRACK_TRACE_H
#define LRTUTOR_TOPICS_DESCENT_BACKTRACK_TRACE_H

#include "model/descent/backtrack.h"
#include "topics/trace/run_sheet.h"
#include "tutor/practice/question.h"

extern const RunKind BACKTRACK_RUN;

/* Writes an entry of the work stack: a terminal, or a nonterminal with its alternative's number. */
Line BacktrackTrace_link(const View *v, const StackLink *link);
Sheet *BacktrackTrace_sheet(const View *v);
/* Each kind of move is asked for a few times, and after that only on request. */
void BacktrackTrace_ask(Quiz *quiz);
extern const PartKind *const BACKTRACK_PARTS[];

#endif

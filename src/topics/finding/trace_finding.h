/* Finds the trace and the derivations of one sentence. */
#ifndef LRTUTOR_TOPICS_FINDING_TRACE_FINDING_H
#define LRTUTOR_TOPICS_FINDING_TRACE_FINDING_H

#include "present/marking/finder.h"

/* Gives the rows of the task's lines that are a trace of the view's sentence, or NULL. */
const TraceBlock *TraceFinding_block(const Finder *f, const View *v);

/* Sets the part's `trace`. `words` are those of the method's own moves, or NULL. */
void TraceFinding_find(Finder *f, const View *v, WorkPart *part, const MoveWords *words);

void TraceFinding_find_derivations(Finder *f, const View *v, WorkPart *part);

#endif

/* Marks a trace of any method, by aligning its rows with those of a reference. So one wrong row,
 * one too many or one left out costs one row. */
#ifndef LRTUTOR_TOPICS_MARKING_TRACE_MARKING_H
#define LRTUTOR_TOPICS_MARKING_TRACE_MARKING_H

#include "present/marking/marking.h"
#include "topics/marking/reference.h"

typedef struct {
    Credit credit;
    Indices astray; /* the rows that follow from a wrong one */ /* in rows */
    VEC(Mistake) mistakes;
} TraceMarks;

TraceMarks TraceMarking_compare(const View *v, const Reference *reference,
                                const WrittenTrace *trace);

/* Adds the mistakes, and gives the credit. */
Credit TraceMarking_add(Marking *m, const View *v, TraceMarks marks);

/* Marks the trace of an LL or an LR parser: as it should be, as it goes on after a wrong move, or
 * by the student's own table, whichever earns most. */
Credit TraceMarking_mark(Marking *m, const View *v, const WorkPart *part);

#endif

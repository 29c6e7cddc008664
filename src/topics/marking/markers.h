/* The markers of the usual parts. Each adds the mistakes, and gives what the part earns. */
#ifndef LRTUTOR_TOPICS_MARKING_MARKERS_H
#define LRTUTOR_TOPICS_MARKING_MARKERS_H

#include "present/marking/marking.h"

Credit SetMarking_mark(Marking *m, const View *v, SetKind kind, const WrittenSet *sets);
Credit SetMarking_mark_contexts(Marking *m, const View *v, const WorkPart *part);

Credit ItemMarking_mark(Marking *m, const View *v, const WorkPart *part);

Credit TableMarking_mark(Marking *m, const View *v, const WorkPart *part);
Credit TableMarking_mark_verdict(Marking *m, const View *v, const WorkPart *part);

Credit DerivationMarking_mark(Marking *m, const View *v, const WorkPart *part);

#endif

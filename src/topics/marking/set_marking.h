/* Marks the FIRST, FOLLOW and SELECT sets of an answer, and its contexts. */
#ifndef LRTUTOR_TOPICS_MARKING_SET_MARKING_H
#define LRTUTOR_TOPICS_MARKING_SET_MARKING_H

#include "present/marking/marking.h"

Credit SetMarking_mark(Marking *m, const View *v, SetKind kind, const WrittenSet *sets);
Credit SetMarking_mark_contexts(Marking *m, const View *v, const WorkPart *part);

#endif

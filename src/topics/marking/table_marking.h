/* Scores the table of an answer, and the verdict that is drawn from it. */
#ifndef LRTUTOR_TOPICS_MARKING_TABLE_MARKING_H
#define LRTUTOR_TOPICS_MARKING_TABLE_MARKING_H

#include "present/marking/marking.h"

Credit TableMarking_mark(Marking *m, const View *v, const WorkPart *part);
Credit TableMarking_mark_verdict(Marking *m, const View *v, const WorkPart *part);

#endif

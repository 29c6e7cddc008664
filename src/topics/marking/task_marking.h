/* Marks the parts of an LL or an LR task in turn, each in the light of those before it. */
#ifndef LRTUTOR_TOPICS_MARKING_TASK_MARKING_H
#define LRTUTOR_TOPICS_MARKING_TASK_MARKING_H

#include "present/marking/marking.h"
#include "present/view.h"

void TaskMarking_mark(Marking *m, const View *v);
/* Marks the sets, the states, the table and the verdict, and no trace. */
void TaskMarking_mark_construction(Marking *m, const View *v);

#endif

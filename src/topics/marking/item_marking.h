/* Marks the item sets of an answer, with the gotos that it gives. */
#ifndef LRTUTOR_TOPICS_MARKING_ITEM_MARKING_H
#define LRTUTOR_TOPICS_MARKING_ITEM_MARKING_H

#include "present/marking/marking.h"

Credit ItemMarking_mark(Marking *m, const View *v, const WorkPart *part);

#endif

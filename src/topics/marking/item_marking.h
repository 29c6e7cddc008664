/* Marks the item sets of an answer, with the gotos that it gives. */
#ifndef LRTUTOR_TOPICS_MARKING_ITEM_MARKING_H
#define LRTUTOR_TOPICS_MARKING_ITEM_MARKING_H

#include "present/marking/marking.h"
#include "present/view.h"
#include "topics/marking/own_sets.h"
#include "topics/marking/own_states.h"

/* Gives the student's states, if they are those that the table is read from. */
OwnStates ItemMarking_mark(Marking *m, const View *v, const OwnSets *sets);

#endif

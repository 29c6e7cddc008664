/* Marks the FIRST, FOLLOW and SELECT sets of an answer. */
#ifndef LRTUTOR_TOPICS_MARKING_SET_MARKING_H
#define LRTUTOR_TOPICS_MARKING_SET_MARKING_H

#include "present/marking/marking.h"
#include "present/view.h"
#include "topics/marking/own_sets.h"

/* Gives the share of the members that are right, among all that are or should be there. */
double SetMarking_share(Arena *arena, Parts given, Parts right);

OwnSets SetMarking_mark(Marking *m, const View *v);

#endif

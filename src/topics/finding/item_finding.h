/* Finds the item sets of a task. */
#ifndef LRTUTOR_TOPICS_FINDING_ITEM_FINDING_H
#define LRTUTOR_TOPICS_FINDING_ITEM_FINDING_H

#include "present/marking/finder.h"

/* Sets the part's `collections`. Tasks with the same states may share one. */
void ItemFinding_find(Finder *f, const View *v, WorkPart *part);

#endif

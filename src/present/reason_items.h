/* The reasons for the steps that build item sets. */
#ifndef LRTUTOR_PRESENT_REASON_ITEMS_H
#define LRTUTOR_PRESENT_REASON_ITEMS_H

#include "present/line.h"

Line Reason_of_item_step(const View *v, Step step);

#endif

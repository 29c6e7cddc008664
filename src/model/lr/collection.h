/* The canonical collection of item sets: goto, state by state. */
#ifndef LRTUTOR_MODEL_LR_COLLECTION_H
#define LRTUTOR_MODEL_LR_COLLECTION_H

#include "model/lr/automaton.h"
#include "model/sets/first.h"

/* With `first` NULL the items are LR(0) items. Gives NULL once there are more than `enough`
 * states; NONE is never enough. */
Automaton *Collection_build(History *history, const Grammar *g, Sets *sets, const First *first,
                            uint32_t enough);

#endif

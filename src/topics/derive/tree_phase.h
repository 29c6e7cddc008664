/* The phase that counts the trees of a sentence, and derives each from the left and from the right.
 */
#ifndef LRTUTOR_TOPICS_DERIVE_TREE_PHASE_H
#define LRTUTOR_TOPICS_DERIVE_TREE_PHASE_H

#include "model/construction.h"
#include "tutor/shown.h"

Line TreePhase_title(const View *v);

extern const Phase TREE_PHASE;

#endif

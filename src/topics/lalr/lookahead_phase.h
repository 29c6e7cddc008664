/* The phase that gives the LR(0) items their LALR(1) lookaheads, by propagation. */
#ifndef LRTUTOR_TOPICS_LALR_LOOKAHEAD_PHASE_H
#define LRTUTOR_TOPICS_LALR_LOOKAHEAD_PHASE_H

#include "tutor/phase.h"

extern const Phase LOOKAHEAD_PHASE;

#endif

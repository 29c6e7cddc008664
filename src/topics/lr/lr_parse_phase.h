/* The moves of the shift-reduce parser, and their reasons. */
#ifndef LRTUTOR_TOPICS_LR_LR_PARSE_PHASE_H
#define LRTUTOR_TOPICS_LR_LR_PARSE_PHASE_H

#include "tutor/phase.h"

extern const Phase LR_PARSE_PHASE;

#endif

/* The phase that fills an LR table. */
#ifndef LRTUTOR_TOPICS_LR_LR_TABLE_PHASE_H
#define LRTUTOR_TOPICS_LR_LR_TABLE_PHASE_H

#include "tutor/phase.h"

extern const Phase LR_TABLE_PHASE;

#endif

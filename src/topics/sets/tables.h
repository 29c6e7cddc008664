/* The tables of functions by which the general code knows FIRST and FOLLOW. */
#ifndef LRTUTOR_TOPICS_SETS_TABLES_H
#define LRTUTOR_TOPICS_SETS_TABLES_H

#include "tutor/phase.h"

extern const Phase FIRST_PHASE;
extern const Phase FOLLOW_PHASE;

#endif

/* Which row of a student's LR table stands for which state, whatever the rows are called. */
#ifndef LRTUTOR_TUTOR_MATCHING_MATCHING_H
#define LRTUTOR_TUTOR_MATCHING_MATCHING_H

#include "tutor/matching/claims.h"

/* The matching that leaves the fewest mistakes, as far as a bounded search finds it. */
Matching Matching_find(Arena *arena, ClaimTable rows, ClaimTable states);

#endif

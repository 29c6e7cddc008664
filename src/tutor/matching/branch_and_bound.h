/* A wrong transition can lead to a row that looks just like the right one, and following it makes
 * one mistake seem many. So other matchings are searched, by branch and bound: each state in turn
 * takes a row or none, and a branch ends as soon as it has more mistakes than are allowed. */
#ifndef LRTUTOR_TUTOR_MATCHING_BRANCH_AND_BOUND_H
#define LRTUTOR_TUTOR_MATCHING_BRANCH_AND_BOUND_H

#include "tutor/matching/claims.h"

/* Replaces the matching of `best` if another leaves fewer mistakes. */
void Matching_improve(Pairing *best);

#endif

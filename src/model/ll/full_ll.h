/* Full LL(k). Where the strong table uses one FOLLOW set for a nonterminal, this takes each place
 * where it stands with its own local follow set: what can come after it just there. */
#ifndef LRTUTOR_MODEL_LL_FULL_LL_H
#define LRTUTOR_MODEL_LL_FULL_LL_H

#include "model/classify.h"

/* Fills in a verdict whose method is LL(k). */
void Classify_full_ll(Arena *arena, const Grammar *g, ClassVerdict *verdict);

#endif

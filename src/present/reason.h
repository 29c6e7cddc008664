/* The sentences that say why. */
#ifndef LRTUTOR_PRESENT_REASON_H
#define LRTUTOR_PRESENT_REASON_H

#include "present/line.h"

/* What the view's step does, and by which rule. */
Line Reason_of_step(const View *v);
/* "The grammar is SLR(1): 11 states, no conflicts." */
Line Reason_verdict(const View *v);
/* "11 states", or for an LL table "3 rows". */
Line Reason_size(const View *v, Method method, uint32_t size);
Line Reason_conflict_count(const View *v, uint32_t count);
/* "shift/reduce" and the like. */
Line Reason_conflict_kind(const View *v, Indices entries);
Line Reason_phase_name(const View *v, Phase phase);

#endif

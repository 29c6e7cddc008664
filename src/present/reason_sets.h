/* The reasons for the steps of FIRST and FOLLOW. */
#ifndef LRTUTOR_PRESENT_REASON_SETS_H
#define LRTUTOR_PRESENT_REASON_SETS_H

#include "present/line.h"

/* "FIRST(x y · tail) = {..} · {..} = {..}", with the sets as they were before this step.
 * `tail` is how the set `then` is written; it is empty where there is none. */
Line Reason_first_formula(const View *v, Symbols symbols, Line tail, SetId then);
/* The parts of Reason_of_step. */
Line Reason_of_set_step(const View *v, Step step);

#endif

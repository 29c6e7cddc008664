/* The answer to "why is this here?". */
#ifndef LRTUTOR_PRESENT_REASON_FACT_H
#define LRTUTOR_PRESENT_REASON_FACT_H

#include "present/line.h"

/* A fact as a short statement, such as "c ∈ FOLLOW(S)". */
Line Reason_statement(const View *v, Fact fact);
/* The same, with the rule that gave it. */
Line Reason_of_fact(const View *v, Fact fact);

#endif

/* The matrix of precedence relations. In a right side,
 *
 *   a b  or  a B b  gives  a = b;
 *   a B             gives  a < each of FIRSTVT(B);
 *   B b             gives  each of LASTVT(B) > b.
 *
 * The end marker stands on both sides of the start symbol. */
#ifndef LRTUTOR_MODEL_OPERATOR_RELATIONS_H
#define LRTUTOR_MODEL_OPERATOR_RELATIONS_H

#include "model/construction.h"

/* The fact of both is the entry. */
extern const StepKind STEP_RELATION;
extern const StepKind STEP_STRIKE_RELATION;

void Relations_build(Construction *c);

#endif

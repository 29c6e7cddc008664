/* ANTLR's precedence, put as yacc's. In a left-recursive rule an earlier alternative binds tighter,
 * and an operator groups to the left unless its alternative says otherwise. */
#ifndef LRTUTOR_READ_DIALECTS_ALTERNATIVE_ORDER_H
#define LRTUTOR_READ_DIALECTS_ALTERNATIVE_ORDER_H

#include "read/dialects/cursor.h"
#include "read/grammar/reading.h"

/* The text of a TOKEN_EMPTY that says so. */
#define RIGHT_MARK "<assoc=right>"

/* Declares the levels, and gives each production that needs one its %prec. */
void AlternativeOrder_declare(Cursor *c);

#endif

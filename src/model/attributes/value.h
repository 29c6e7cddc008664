/* The values of attributes, and the operators on them. */
#ifndef LRTUTOR_MODEL_ATTRIBUTES_VALUE_H
#define LRTUTOR_MODEL_ATTRIBUTES_VALUE_H

#include "base/vec.h"

/* A term, such as array(2, integer), is a string. */
typedef enum { VALUE_NUMBER, VALUE_TRUTH, VALUE_STRING } ValueKind;

typedef struct {
    ValueKind kind;
    double number; /* of a truth, 0 or 1 */
    const char *text;
} Value;

typedef VEC(Value) Values;

typedef enum {
    FAULT_NONE,
    FAULT_ZERO,
    FAULT_OVERFLOW,
    FAULT_TYPE,
    FAULT_SIZE,
    FAULT_UNDEFINED
} Fault;

Value Value_of_truth(bool truth);

/* Gives a number if the text is one, and else a string. */
Value Value_of_lexeme(Arena *arena, const char *text);

/* Applies an operator or a function. One that is not known makes a term. */
Fault Value_apply(Arena *arena, const char *name, bool is_operator, Values operands, Value *result);

#endif

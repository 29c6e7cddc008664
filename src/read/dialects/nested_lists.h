/* A grammar as a value of JSON or Python, such as {"S": ["aS", ""]} or {'S': [['a', 'S'], []]}. */
#ifndef LRTUTOR_READ_DIALECTS_NESTED_LISTS_H
#define LRTUTOR_READ_DIALECTS_NESTED_LISTS_H

#include "read/grammar/reading.h"

/* Writes such a text as the lines of a plain grammar. Gives false if it is no such text. */
bool NestedLists_read(Reading *r);

#endif

/* Lines to rules: which start a rule, which go on with one, and which are no part of the grammar.
 */
#ifndef LRTUTOR_READ_GRAMMAR_RULES_H
#define LRTUTOR_READ_GRAMMAR_RULES_H

#include "read/grammar/reading.h"

void Rules_read(Reading *r);

#endif

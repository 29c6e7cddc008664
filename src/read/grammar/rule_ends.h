/* What stands behind a rule without being part of it: a comment, or a terminator. */
#ifndef LRTUTOR_READ_GRAMMAR_RULE_ENDS_H
#define LRTUTOR_READ_GRAMMAR_RULE_ENDS_H

#include "read/grammar/reading.h"

void Trim_rules(Reading *r);

#endif

/* What stands behind a rule without being part of it: a comment, a terminator, or the number of a
 * production, as in "(1)", "... [2]" and "  r5". */
#ifndef LRTUTOR_READ_GRAMMAR_RULE_ENDS_H
#define LRTUTOR_READ_GRAMMAR_RULE_ENDS_H

#include "read/grammar/reading.h"

void Trim_rules(Reading *r);

#endif

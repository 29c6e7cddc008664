/* The numbers of productions, where they stand behind them: "(1)", "... [2]", "(3, 4)", "  r5". */
#ifndef LRTUTOR_READ_GRAMMAR_RULE_NUMBERS_H
#define LRTUTOR_READ_GRAMMAR_RULE_NUMBERS_H

#include "read/grammar/reading.h"

void Numbers_trim(Reading *r);

#endif

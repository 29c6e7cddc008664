/* Names with spaces in them and no brackets round them, as in "if statement -> ...". */
#ifndef LRTUTOR_READ_GRAMMAR_LONG_NAMES_H
#define LRTUTOR_READ_GRAMMAR_LONG_NAMES_H

#include "read/grammar/reading.h"

/* Puts underscores in place of their spaces, if some rule uses such a name. */
void LongNames_join(Reading *r);

#endif

/* Which lines are rules, in a file without arrows. Lists of symbols above the rules, and sentences
 * below them, then look much like rules. */
#ifndef LRTUTOR_READ_GRAMMAR_EXTENT_H
#define LRTUTOR_READ_GRAMMAR_EXTENT_H

#include "read/grammar/reading.h"

/* Gives the numbers of the lines that may be rules. */
Range Extent_choose(Reading *r);

#endif

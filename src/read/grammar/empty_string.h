/* Which spellings stand for the empty string in this file. */
#ifndef LRTUTOR_READ_GRAMMAR_EMPTY_STRING_H
#define LRTUTOR_READ_GRAMMAR_EMPTY_STRING_H

#include "read/grammar/reading.h"

void Empty_read_words(Reading *r);
void Empty_read_signs(Reading *r);

#endif

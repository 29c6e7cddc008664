/* Chunks to symbols. Signs come off the words that they are glued to. Whether a run of letters is
 * one name or several, as in aSB, is decided for the whole file. */
#ifndef LRTUTOR_READ_GRAMMAR_SYMBOLS_H
#define LRTUTOR_READ_GRAMMAR_SYMBOLS_H

#include "read/grammar/reading.h"

void Symbols_split(Reading *r);

#endif

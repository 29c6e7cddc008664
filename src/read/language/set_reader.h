/* Reads a language in set notation, by recursive descent. */
#ifndef LRTUTOR_READ_LANGUAGE_SET_READER_H
#define LRTUTOR_READ_LANGUAGE_SET_READER_H

#include "grammar/set_notation.h"
#include "read/text/phrase.h"

/* Gives NULL after reporting the first place that is not understood. */
const SetNotation *SetReader_read(Arena *arena, Phrase phrase, Diagnostics *diagnostics);

#endif

/* The files of other tools: how each is known, and who reads it. Nothing in one is guessed at. */
#ifndef LRTUTOR_READ_DIALECTS_DIALECT_H
#define LRTUTOR_READ_DIALECTS_DIALECT_H

#include "read/grammar/reading.h"
#include "read/text/decode.h"

/* Reads or refuses the file if it is in a dialect, and tells whether it is. The bytes count as they
 * are; only a file that the tool would refuse is tidied, as if it came from a slide. */
bool Dialect_read(Reading *r, Decoded decoded);
/* Tells whether the file's name ends as those of a dialect do that can be read. */
bool Dialect_knows_ending(const char *path);

#endif

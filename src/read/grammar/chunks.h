/* Right sides to chunks: bars, quoted terminals, <angle names>, and bare text between spaces. */
#ifndef LRTUTOR_READ_GRAMMAR_CHUNKS_H
#define LRTUTOR_READ_GRAMMAR_CHUNKS_H

#include "read/grammar/reading.h"

void Chunks_read(Reading *r);

#endif

/* Bytes to text for the grammar reader. Where the encoding has to be guessed, it is one more
 * choice. */
#ifndef LRTUTOR_READ_TEXT_READER_H
#define LRTUTOR_READ_TEXT_READER_H

#include "read/grammar/reading.h"
#include "read/text/decode.h"

/* Tells of a guess at the encoding, the more loudly if it touches a symbol. */
void TextReader_report(Reading *r, const Grammar *g, Decoded decoded);
/* Decodes the file, and reads the user's choices, which every later stage needs. */
Decoded TextReader_decode(Reading *r, Bytes bytes);

#endif

/* What frames the rules of a listing: numbers in a margin, a drawn box, or braces round each rule.
 */
#ifndef LRTUTOR_READ_GRAMMAR_FRAMES_H
#define LRTUTOR_READ_GRAMMAR_FRAMES_H

#include "read/grammar/reading.h"

/* Takes the frames off the lines. */
void Frames_open(Reading *r, Strings lines);

#endif

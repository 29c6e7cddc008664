/* A grammar that JFLAP has saved. Each character is a symbol, and the capitals are the variables.
 */
#ifndef LRTUTOR_READ_DIALECTS_JFLAP_H
#define LRTUTOR_READ_DIALECTS_JFLAP_H

#include "read/grammar/reading.h"

void Jflap_read(Reading *r, const char *text);

#endif

/* The lines that are no rules: each is passed over, or refused for what is wrong with it. */
#ifndef LRTUTOR_READ_GRAMMAR_STRAYS_H
#define LRTUTOR_READ_GRAMMAR_STRAYS_H

#include "read/grammar/reading.h"

/* Reports the lines, after taking out those that prove to be headers. */
void Strays_report(Reading *r, Phrases strays);

#endif

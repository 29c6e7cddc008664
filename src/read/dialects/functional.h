/* The grammars of ocamlyacc, Menhir and Happy. They are yacc's, but for rules with parameters, the
 * host language, and that an action always ends its alternative. */
#ifndef LRTUTOR_READ_DIALECTS_FUNCTIONAL_H
#define LRTUTOR_READ_DIALECTS_FUNCTIONAL_H

#include "read/grammar/reading.h"

void Menhir_read(Reading *r, const char *text);
void Happy_read(Reading *r, const char *text);

#endif

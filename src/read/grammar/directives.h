/* The lines of an exercise file that start with %. */
#ifndef LRTUTOR_READ_GRAMMAR_DIRECTIVES_H
#define LRTUTOR_READ_GRAMMAR_DIRECTIVES_H

#include "read/grammar/reading.h"

/* True if the line is a directive of the exercise, as opposed to one about the grammar. */
bool Directive_is_about_lesson(const char *line);
void Directive_read(Reading *r, Phrase line);

#endif

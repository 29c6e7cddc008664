/* Reads a file with %attributes, whose productions have semantic rules in braces or beside them. */
#ifndef LRTUTOR_READ_ATTRIBUTES_ATTRIBUTE_FILE_H
#define LRTUTOR_READ_ATTRIBUTES_ATTRIBUTE_FILE_H

#include "read/grammar/reading.h"

/* Fills the reading's draft from the lines that are no directives, and gives the definition. */
Definition *AttributeFile_read(Reading *r, Phrases lines);

/* Reports rules that are doubled, and warns of those that are missing. */
void AttributeFile_check(Reading *r, Definition *d, const Grammar *g);

#endif

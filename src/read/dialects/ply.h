/* The grammar in the docstrings of a Python program for PLY. The program is read, and never run. */
#ifndef LRTUTOR_READ_DIALECTS_PLY_H
#define LRTUTOR_READ_DIALECTS_PLY_H

#include "read/grammar/reading.h"

void Ply_read(Reading *r, const char *text);

#endif

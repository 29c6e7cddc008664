/* The recursive-descent parser as a C program. */
#ifndef LRTUTOR_TOPICS_DESCENT_C_PROGRAM_H
#define LRTUTOR_TOPICS_DESCENT_C_PROGRAM_H

#include "present/view.h"

/* Gives NULL, or why there is no program. */
const char *CProgram_write(FILE *out, const View *v);

#endif

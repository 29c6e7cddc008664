/* The first lesson: what a parser is for, a derivation, shifting and reducing, and why states are
 * needed. */
#ifndef LRTUTOR_TOPICS_PRIMER_PRIMER_METHOD_H
#define LRTUTOR_TOPICS_PRIMER_PRIMER_METHOD_H

#include "model/construction.h"

extern const Method PRIMER_METHOD;

#endif

/* Reads the numbers that an exercise gives its states, each as "METHOD NUMBER PREFIX". */
#ifndef LRTUTOR_TUTOR_FIXED_STATES_H
#define LRTUTOR_TUTOR_FIXED_STATES_H

#include "model/lr/numbering.h"
#include "read/sentence.h"
#include "tutor/registry.h"

void FixedStates_read(Arena *arena, const Registry *registry, SentenceSyntax syntax, Phrases lines,
                      Numbering *numbering, Diagnostics *diagnostics);

#endif

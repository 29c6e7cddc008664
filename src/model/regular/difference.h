/* Decides whether two machines have one language, by running them side by side. */
#ifndef LRTUTOR_MODEL_REGULAR_DIFFERENCE_H
#define LRTUTOR_MODEL_REGULAR_DIFFERENCE_H

#include "grammar/regular/machine.h"

/* Finds a shortest word that the first accepts and the second does not, in the letters of the
 * first. Gives false if there is none. */
bool Difference_find(Arena *arena, const Machine *first, const Machine *second, Indices *word);

#endif

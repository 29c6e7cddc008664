/* Whole numbers of any size, for counting trees. */
#ifndef LRTUTOR_BASE_NATURAL_H
#define LRTUTOR_BASE_NATURAL_H

#include "base/vec.h"

/* The digits in base 2^32, the lowest first. Zero has none. */
typedef Indices Natural;

/* Adds a times b to the sum, which must be neither of them. */
void Natural_add_product(Arena *arena, Natural *sum, Natural a, Natural b);

const char *Natural_text(Arena *arena, Natural number);

#endif

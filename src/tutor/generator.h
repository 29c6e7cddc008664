/* Fresh exercises. One seed gives one exercise, on every machine. */
#ifndef LRTUTOR_TUTOR_GENERATOR_H
#define LRTUTOR_TUTOR_GENERATOR_H

#include "read/grammar/exercise.h"

enum { DEFAULT_SIZE = 6, LEAST_SIZE = 3, MOST_SIZE = 16 };

bool Generator_knows(Method method);
/* A grammar of about `size` productions that needs just this method, with a sentence that it
 * accepts and one that it rejects. */
const Exercise *Generator_make(Arena *arena, Method method, uint64_t seed, uint32_t size);

#endif

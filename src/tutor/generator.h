/* Fresh exercises. One seed gives one exercise, on every machine. */
#ifndef LRTUTOR_TUTOR_GENERATOR_H
#define LRTUTOR_TUTOR_GENERATOR_H

#include "read/grammar/exercise.h"
#include "tutor/registry.h"

enum { DEFAULT_SIZE = 6, LEAST_SIZE = 3, MOST_SIZE = 16 };

/* A grammar of about `size` productions that needs just this method, with a sentence that it
 * accepts and one that it rejects. */
const Exercise *Generator_make(Arena *arena, const Registry *registry, const Method *method,
                               uint64_t seed, uint32_t size);

enum { LONGEST_SIDE = 4, MOST_RULES = MOST_SIZE + 2 };

/* A rule is its left side and then its right side, one letter a symbol. */
typedef struct {
    char rules[MOST_RULES][LONGEST_SIDE + 2];
    uint32_t count;
} Sketch;

/* How exercises are made for one method. Released seeds depend on every part of it. */
typedef struct Recipe {
    uint32_t salt;      /* below SALTS; it keeps the seeds of two methods apart */
    const char *weaker; /* the key of a method that must fail on the grammar, or NULL */
    Sketch starts[2];
} Recipe;

enum { SALTS = 11 };

#endif

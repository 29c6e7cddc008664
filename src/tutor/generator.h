/* Fresh exercises. One seed gives one exercise, on every machine. */
#ifndef LRTUTOR_TUTOR_GENERATOR_H
#define LRTUTOR_TUTOR_GENERATOR_H

#include "read/grammar/exercise.h"
#include "tutor/grammar_walk.h"
#include "tutor/registry.h"

enum { DEFAULT_SIZE = 6 };

/* How much work an exercise is. */
typedef struct {
    uint32_t states; /* that have to be built, or in an LL table the rows */
    uint32_t cells;
    uint32_t moves;
} Effort;

/* A grammar of about `size` productions that needs just this method, with a sentence that it
 * accepts and one that it rejects. */
const Exercise *Generator_make(Arena *arena, const Registry *registry, const Method *method,
                               uint64_t seed, uint32_t size);

/* Gives the least effort for the exercises of a class: a little below that of a middling one. It
 * does not depend on the seed. */
Effort Generator_usual_effort(Arena *arena, const Registry *registry, const Method *method,
                              uint32_t size);

/* Gives an exercise for one student of a class. If it may fail, a third have a conflict or two. */
Exercise *Generator_make_even(GrammarWalk gen, Effort least, bool may_fail);

#endif

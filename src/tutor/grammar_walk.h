/* A random walk among grammars. It starts from a small one that needs the method, and keeps each
 * random change after which the grammar still does, is reduced, and reads well on paper. */
#ifndef LRTUTOR_TUTOR_GRAMMAR_WALK_H
#define LRTUTOR_TUTOR_GRAMMAR_WALK_H

#include "base/random.h"
#include "tutor/method.h"
#include "tutor/registry.h"

enum {
    LEAST_SIZE = 3,
    MOST_SIZE = 16,
    LONGEST_SIDE = 4,
    MOST_RULES = MOST_SIZE + 2,
    MOST_TRIES = 4000
};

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

typedef struct {
    Arena *arena;
    const Method *method;
    const Method *weaker; /* or NULL */
    Random random;
    uint32_t size;
} GrammarWalk;

static inline uint32_t GrammarWalk_below(GrammarWalk *gen, size_t bound) {
    return Random_below(&gen->random, (uint32_t)bound);
}

GrammarWalk GrammarWalk_make(Arena *arena, const Registry *registry, const Method *method,
                             uint64_t seed, uint32_t size);

/* Makes one random change. Gives false if the result does not read well or is not reduced. */
bool GrammarWalk_change(GrammarWalk *gen, Sketch *sketch);

/* Only the rules that the start symbol leads to are taken. */
const Grammar *Sketch_grammar(Arena *arena, const Sketch *sketch);

/* Builds the table in the cheapest way. */
const Construction *GrammarWalk_build(Arena *arena, const Grammar *g, const Method *method);

/* True if the grammar needs just the walk's method, and is small enough. */
bool GrammarWalk_is_fit(const GrammarWalk *gen, const Sketch *sketch);

Sketch GrammarWalk_run(GrammarWalk *gen);

#endif

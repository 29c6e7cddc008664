/* Seeded random numbers (SplitMix64, by Steele, Lea and Flood). Unlike rand(), they are the same on
 * every machine. */
#ifndef LRTUTOR_BASE_RANDOM_H
#define LRTUTOR_BASE_RANDOM_H

#include "base/base.h"

typedef struct {
    uint64_t state;
} Random;

static inline uint32_t Random_below(Random *random, uint32_t bound) {
    assert(bound > 0);
    random->state += 0x9E3779B97F4A7C15U;
    uint64_t mixed = random->state;
    mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9U;
    mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EBU;
    return (uint32_t)((mixed ^ (mixed >> 31)) % bound);
}

#endif

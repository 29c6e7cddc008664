/* The subset construction (Rabin and Scott, 1959): a state of the DFA is a set of states of the
 * NFA. */
#ifndef LRTUTOR_MODEL_REGULAR_SUBSET_H
#define LRTUTOR_MODEL_REGULAR_SUBSET_H

#include "grammar/regular/machine.h"

/* A cell is a state and a letter, counted row by row. That is the order in which they are filled.
 */
typedef uint32_t CellId;

typedef struct {
    const Machine *nfa;
    Machine dfa; /* it has no state for the empty set */
    Pool sets;
    Indices targets;  /* by cell: the state, or NONE */
    Indices found_by; /* by state: the cell; NONE for the start */
} Subset;

const Subset *Subset_build(Arena *arena, const Machine *nfa, Indices start);

static inline const Subset *Subset_of(Arena *arena, const Machine *nfa) {
    return Subset_build(arena, nfa, (Indices){(uint32_t[]){nfa->start}, 1, 0});
}

Indices Subset_members(const Subset *s, MachineStateId state);

#endif

/* The numbers that a course gives the states. They change no step, only what the states are called.
 */
#ifndef LRTUTOR_MODEL_LR_NUMBERING_H
#define LRTUTOR_MODEL_LR_NUMBERING_H

#include "model/lr/automaton.h"

/* The state that the prefix leads to has this number. */
typedef struct {
    uint32_t k;     /* of the items, so 0 for the states of LR(0), SLR(1) and LALR(1) */
    bool is_merged; /* it was given for LALR(1), and so wins over a name such as 36 */
    uint32_t label;
    Symbols prefix;
} FixedState;

typedef struct {
    uint32_t first;
    bool is_depth_first;
    VEC(FixedState) fixed;
} Numbering;

/* Gives the state that the prefix leads to, or NONE. */
StateId Numbering_state_of(Arena *arena, const Automaton *a, Symbols prefix);

/* Lists the states by a key of each, the least first. */
void Numbering_sort(Arena *arena, Automaton *a, const uint32_t *keys);

/* Gives the fixed numbers for items of this k, and the other states those that are left. */
void Numbering_apply(Arena *arena, Automaton *a, const Numbering *numbering, uint32_t k);

#endif

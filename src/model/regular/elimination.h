/* Turns a machine into an expression by taking out one state after the other (Brzozowski and
 * McCluskey, 1963). The edges carry expressions, which are simplified as they are made. */
#ifndef LRTUTOR_MODEL_REGULAR_ELIMINATION_H
#define LRTUTOR_MODEL_REGULAR_ELIMINATION_H

#include "grammar/regular/machine.h"

/* An expression on an edge. Two that read alike are the same. */
typedef struct Label {
    RegexKind kind;
    const char *text;
    bool is_nullable;
    const struct Label *left;
    const struct Label *right;
} Label;

/* Turn 0 sets the edges up, and each later one takes out a state. */
typedef struct {
    MachineStateId from;
    MachineStateId to;
    const Label *label;
    uint32_t born;
    uint32_t died; /* NONE while it lives */
} LabelledEdge;

/* Two states are added behind those of the machine: a new start, and then a new end. */
typedef struct {
    const Machine *machine;
    VEC(LabelledEdge) edges;
    Indices order; /* of the states that are taken out */
    const char *result;
} Elimination;

const Elimination *Elimination_run(Arena *arena, const Machine *m);

#endif

/* A finite automaton, deterministic or not. It is called a machine, since Automaton is that of the
 * LR items. */
#ifndef LRTUTOR_GRAMMAR_REGULAR_MACHINE_H
#define LRTUTOR_GRAMMAR_REGULAR_MACHINE_H

#include "grammar/grammar.h"
#include "grammar/regular/regex.h"

typedef uint32_t MachineStateId;
typedef uint32_t ArcId;

typedef struct {
    MachineStateId from;
    Letter on;
    MachineStateId to;
} Arc;

typedef struct {
    Strings letters;
    Strings names;   /* by state */
    Indices accepts; /* by state: NONE, or in a scanner the rule for which it accepts, and else 0 */
    MachineStateId start;
    VEC(Arc) arcs;
    Groups out; /* by state: its arcs */
} Machine;

MachineStateId Machine_add_state(Arena *arena, Machine *m, const char *name, uint32_t accepts);

/* Fills in `out`, when all arcs are there. */
void Machine_index(Arena *arena, Machine *m);

static inline bool Machine_accepts(const Machine *m, MachineStateId state) {
    return m->accepts.at[state] != NONE;
}

bool Machine_is_deterministic(const Machine *m);

/* Gives the target of the first arc on this letter, or NONE. */
MachineStateId Machine_next(const Machine *m, MachineStateId state, Letter letter);

/* Gives the targets of all arcs on this letter from these states, sorted. */
Indices Machine_move(Arena *arena, const Machine *m, Indices states, Letter letter);

/* Adds all that empty arcs lead to, and sorts. `marks` has a flag for each state, and is left
 * clear. */
void Machine_close(Arena *arena, const Machine *m, Indices *states, bool *marks);

/* Gives the earliest rule for which one of the states accepts, or NONE. */
uint32_t Machine_accepts_any(const Machine *m, Indices states);

/* Gives the letter of this name, or NONE. */
Letter Machine_letter(const Machine *m, const char *name);

/* Tells by state whether an accepting one can be reached from it. */
const bool *Machine_live_states(Arena *arena, const Machine *m);

#endif

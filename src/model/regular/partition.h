/* Minimises a DFA by splitting groups of states round by round (Moore, 1956). */
#ifndef LRTUTOR_MODEL_REGULAR_PARTITION_H
#define LRTUTOR_MODEL_REGULAR_PARTITION_H

#include "grammar/regular/machine.h"

/* A member is a state that can be reached. If an arc is missing, the last member is the dead state
 * that it stands for. */
typedef uint32_t MemberId;

typedef struct {
    uint32_t *groups; /* by member; they are numbered in the order of their first members */
    uint32_t count;
} Round;

typedef struct {
    const Machine *dfa;
    Indices states;      /* by member; NONE for the dead one */
    Indices unreachable; /* states */
    MemberId *next;      /* by member, and then by letter */
    VEC(Round) rounds;   /* the first sets the accepting states apart, and the last is stable */
    Machine minimal;     /* without a dead state, unless that is the start */
} Partition;

const Partition *Partition_refine(Arena *arena, const Machine *dfa);

static inline MemberId Partition_next(const Partition *p, MemberId member, Letter letter) {
    return p->next[(size_t)member * p->dfa->letters.count + letter];
}

static inline bool Partition_accepts(const Partition *p, MemberId member) {
    return p->states.at[member] != NONE && Machine_accepts(p->dfa, p->states.at[member]);
}

/* Gives the first round that parts the two, or NONE. */
uint32_t Partition_parting(const Partition *p, MemberId a, MemberId b);

/* Gives a shortest word that is accepted from just one of two members that some round parts. */
Indices Partition_word(Arena *arena, const Partition *p, MemberId a, MemberId b);

#endif

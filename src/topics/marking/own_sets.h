/* A student's own FIRST, FOLLOW and SELECT sets, and what follows from them by the rules. */
#ifndef LRTUTOR_TOPICS_MARKING_OWN_SETS_H
#define LRTUTOR_TOPICS_MARKING_OWN_SETS_H

#include "present/line.h"
#include "read/work/written_sets.h"

typedef struct {
    const Construction *c;
    Arena *arena;
    /* By nonterminal, or for SELECT by production. One that is not written is what follows. */
    Parts *sets[SET_NULLABLE];
    bool has_follow; /* written down */
} OwnSets;

static inline bool Parts_have(Parts parts, Part part) {
    FOR_EACH (const Part, each, parts)
        if (memcmp(each, &part, sizeof part) == 0)
            return true;
    return false;
}

/* Gives the numbers that the sets of this kind are for. */
Range OwnSets_subjects(const Construction *c, SetKind kind);

/* True if the method has sets of this kind. */
bool OwnSets_are_used(const Construction *c, SetKind kind);

Parts OwnSets_right(Arena *arena, const Construction *c, SetKind kind, uint32_t subject);

/* Gives the right sets, for the student's to be put in their place. */
OwnSets OwnSets_make(Arena *arena, const Construction *c);

/* FIRST of the symbols, by the student's sets, followed by any of `then`. */
Parts OwnSets_first_then(const OwnSets *own, Symbols symbols, Parts then);

/* Gives what the rules make of one set, from all the student's others. */
Parts OwnSets_implied(const OwnSets *own, SetKind kind, uint32_t subject);

/* Writes "FOLLOW(A)" or the like. */
Line OwnSets_name(const View *v, SetKind kind, uint32_t subject);

#endif

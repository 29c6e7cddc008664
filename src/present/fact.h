/* A fact is anything on the screen that one can ask "why" of. Every premise is born before its
 * fact, so asking again and again ends at the productions of the grammar. */
#ifndef LRTUTOR_PRESENT_FACT_H
#define LRTUTOR_PRESENT_FACT_H

#include "tutor/task.h"

typedef struct FactKind FactKind;

/* The kind says what `id` and `member` number. A fact without a kind is none. */
typedef struct {
    const FactKind *kind;
    bool merged; /* of the merged automaton, not of the collection */
    uint32_t id;
    uint32_t member;
} Fact;

typedef struct Facts {
    VEC_MEMBERS(Fact)
} Facts;

/* Each topic defines the kinds of fact that its phases make. */
struct FactKind {
    const char *name;
    /* Gives the step that made the fact. */
    TaskStep (*birth)(const View *v, Fact fact);
    /* Gives the facts that it follows from. */
    Facts (*premises)(const View *v, Fact fact);
    /* States it in a few words, such as "c ∈ FOLLOW(S)". */
    Line (*statement)(const View *v, Fact fact);
    /* Gives a reason of its own. If this is NULL or gives nothing, its step's reason is used. */
    Line (*reason)(const View *v, Fact fact);
};

static inline Fact Fact_of(const FactKind *kind, uint32_t id, uint32_t member) {
    return (Fact){kind, false, id, member};
}

static inline bool Fact_equal(Fact a, Fact b) {
    return a.kind == b.kind && a.merged == b.merged && a.id == b.id && a.member == b.member;
}

static inline bool Facts_have(const Facts *facts, Fact fact) {
    FOR_EACH (const Fact, known, *facts)
        if (Fact_equal(*known, fact))
            return true;
    return false;
}

static inline void Facts_add(Arena *arena, Facts *facts, Fact fact) {
    PUSH(arena, *facts, fact);
}

/* Gives a list of just this fact. */
static inline Facts Facts_of(Arena *arena, Fact fact) {
    return (Facts){Arena_copy(arena, &fact, sizeof fact), 1, 1};
}

#endif

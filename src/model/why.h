/* Facts, and the reasons for them. Every premise is born before its fact, so asking again and
 * again ends at the productions of the grammar. */
#ifndef LRTUTOR_MODEL_WHY_H
#define LRTUTOR_MODEL_WHY_H

#include "model/parse/parse.h"

/* With each kind, what a fact's `id` and `member` are. */
typedef enum {
    FACT_NONE,
    FACT_PRODUCTION, /* the production */
    FACT_NULLABLE,   /* the nonterminal */
    FACT_FIRST,      /* the nonterminal; the string */
    FACT_FOLLOW,     /* likewise */
    FACT_ITEM,       /* the item */
    FACT_LOOKAHEAD,  /* the item; the string */
    FACT_EDGE,       /* the edge */
    FACT_ENTRY,      /* the entry */
    FACT_SETTLEMENT, /* the settlement */
    FACT_MOVE,       /* the move; the number of its parse */
} FactKind;

typedef struct {
    FactKind kind;
    bool merged; /* of the merged automaton, not of the collection */
    uint32_t id;
    uint32_t member;
} Fact;

typedef VEC(Fact) Facts;

static inline Fact Fact_of(FactKind kind, uint32_t id, uint32_t member) {
    return (Fact){kind, false, id, member};
}

static inline Fact Fact_in(const Construction *c, const Automaton *a, FactKind kind, uint32_t id,
                           uint32_t member) {
    return (Fact){kind, a != c->collection, id, member};
}

static inline const Automaton *Fact_automaton(const Construction *c, Fact fact) {
    return fact.merged ? c->automaton : c->collection;
}

static inline bool Fact_equal(Fact a, Fact b) {
    return a.kind == b.kind && a.merged == b.merged && a.id == b.id && a.member == b.member;
}

bool Facts_have(const Facts *facts, Fact fact);

/* These two are for any fact but a move. */
StepId Why_born(const Construction *c, Fact fact);
Facts Why_premises(Arena *arena, const Construction *c, Fact fact);
Facts Why_move_premises(Arena *arena, const Parse *parse, Fact move);
/* What the step added; of a large set, the first few members. */
Facts Why_added(Arena *arena, const Construction *c, StepId id);

#endif

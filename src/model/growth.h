/* Sets that grow and remember when. FIRST, FOLLOW and the lookaheads of items are all kept so. */
#ifndef LRTUTOR_MODEL_GROWTH_H
#define LRTUTOR_MODEL_GROWTH_H

#include "base/sets.h"
#include "model/history.h"

typedef uint32_t GainId;

typedef struct {
    uint32_t owner;
    SetId total; /* the whole set after this gain */
    GainId previous;
    StepId born;
} Gain;

typedef struct {
    Arena *arena;
    Sets *sets;
    Indices latest; /* by owner: its last gain, or NONE */
    VEC(Gain) gains;
} Growth;

Growth Growth_make(Arena *arena, Sets *sets, uint32_t owners);
uint32_t Growth_new_owner(Growth *growth);

static inline SetId Growth_total(const Growth *growth, GainId gain) {
    return gain == NONE ? EMPTY_SET : growth->gains.at[gain].total;
}

static inline SetId Growth_set(const Growth *growth, uint32_t owner) {
    return Growth_total(growth, growth->latest.at[owner]);
}

/* The new gain, or NONE if the owner has all these members already. */
static inline GainId Growth_add(Growth *growth, uint32_t owner, SetId members, StepId born) {
    SetId before = Growth_set(growth, owner);
    SetId after = Sets_union(growth->sets, before, members);
    if (after == before)
        return NONE;
    PUSH(growth->arena, growth->gains, {owner, after, growth->latest.at[owner], born});
    growth->latest.at[owner] = growth->gains.count - 1;
    return growth->latest.at[owner];
}

/* The same, recorded as a step if anything is gained. */
static inline bool Growth_step(Growth *growth, uint32_t owner, SetId members, History *history,
                               StepKind kind, uint32_t cause) {
    GainId gain = Growth_add(growth, owner, members, History_count(history));
    if (gain != NONE)
        History_record(history, kind, gain, cause);
    return gain != NONE;
}

SetId Growth_set_at(const Growth *growth, uint32_t owner, StepId step);
SetId Growth_added(const Growth *growth, GainId gain);
/* The gain that brought the member, or NONE. */
GainId Growth_origin(const Growth *growth, uint32_t owner, uint32_t member);

#endif

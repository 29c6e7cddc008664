/* Sets that grow and remember when. FIRST, FOLLOW and the lookaheads of items are all kept so. */
#ifndef LRTUTOR_MODEL_HISTORY_GROWING_SETS_H
#define LRTUTOR_MODEL_HISTORY_GROWING_SETS_H

#include "base/sets.h"
#include "model/history/history.h"

typedef uint32_t AdditionId;

typedef struct {
    uint32_t owner;
    SetId total; /* the whole set after this addition */
    AdditionId previous;
    StepId born;
} Addition;

typedef struct {
    Arena *arena;
    Sets *sets;
    Indices latest; /* by owner: its last addition, or NONE */
    VEC(Addition) additions;
} GrowingSets;

GrowingSets GrowingSets_make(Arena *arena, Sets *sets, uint32_t owners);
uint32_t GrowingSets_new_owner(GrowingSets *growing);

static inline SetId GrowingSets_after(const GrowingSets *growing, AdditionId addition) {
    return addition == NONE ? EMPTY_SET : growing->additions.at[addition].total;
}

static inline SetId GrowingSets_final(const GrowingSets *growing, uint32_t owner) {
    return GrowingSets_after(growing, growing->latest.at[owner]);
}

/* Adds the members to the owner's set. Gives the addition, or NONE if none of them is new. */
static inline AdditionId GrowingSets_add(GrowingSets *growing, uint32_t owner, SetId members,
                                         StepId born) {
    SetId before = GrowingSets_final(growing, owner);
    SetId after = Sets_union(growing->sets, before, members);
    if (after == before)
        return NONE;
    PUSH(growing->arena, growing->additions, {owner, after, growing->latest.at[owner], born});
    growing->latest.at[owner] = growing->additions.count - 1;
    return growing->latest.at[owner];
}

/* Does the same, and if anything is new, records a step whose fact is the addition. */
static inline bool GrowingSets_add_as_step(GrowingSets *growing, uint32_t owner, SetId members,
                                           History *history, const StepKind *kind, uint32_t cause) {
    AdditionId addition = GrowingSets_add(growing, owner, members, History_count(history));
    if (addition != NONE)
        History_record(history, kind, addition, cause);
    return addition != NONE;
}

/* Gives the owner's set as it was after that step; with NONE, as it is in the end. */
SetId GrowingSets_at(const GrowingSets *growing, uint32_t owner, StepId step);
/* Gives the members that were new in the addition. */
SetId GrowingSets_added_by(const GrowingSets *growing, AdditionId addition);
/* The addition that brought the member, or NONE. */
AdditionId GrowingSets_origin(const GrowingSets *growing, uint32_t owner, uint32_t member);

#endif

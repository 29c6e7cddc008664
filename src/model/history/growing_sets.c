#include "model/history/growing_sets.h"

GrowingSets GrowingSets_make(Arena *arena, Sets *sets, uint32_t owners) {
    return (GrowingSets){
        .arena = arena, .sets = sets, .latest = {Arena_nones(arena, owners), owners, owners}};
}

uint32_t GrowingSets_new_owner(GrowingSets *growing) {
    PUSH(growing->arena, growing->latest, NONE);
    return growing->latest.count - 1;
}

SetId GrowingSets_at(const GrowingSets *growing, uint32_t owner, StepId step) {
    AdditionId addition = growing->latest.at[owner];
    while (addition != NONE && growing->additions.at[addition].born > step)
        addition = growing->additions.at[addition].previous;
    return GrowingSets_after(growing, addition);
}

SetId GrowingSets_added_by(const GrowingSets *growing, AdditionId addition) {
    const Addition *at = &growing->additions.at[addition];
    return Sets_minus(growing->sets, at->total, GrowingSets_after(growing, at->previous));
}

AdditionId GrowingSets_origin(const GrowingSets *growing, uint32_t owner, uint32_t member) {
    AdditionId origin = NONE;
    AdditionId addition = growing->latest.at[owner];
    while (Sets_has(growing->sets, GrowingSets_after(growing, addition), member)) {
        origin = addition;
        addition = growing->additions.at[addition].previous;
    }
    return origin;
}

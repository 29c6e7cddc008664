#include "model/growth.h"

Growth Growth_make(Arena *arena, Sets *sets, uint32_t owners) {
    return (Growth){
        .arena = arena, .sets = sets, .latest = {Arena_nones(arena, owners), owners, owners}};
}

uint32_t Growth_new_owner(Growth *growth) {
    PUSH(growth->arena, growth->latest, NONE);
    return growth->latest.count - 1;
}

SetId Growth_set_at(const Growth *growth, uint32_t owner, StepId step) {
    GainId gain = growth->latest.at[owner];
    while (gain != NONE && growth->gains.at[gain].born > step)
        gain = growth->gains.at[gain].previous;
    return Growth_total(growth, gain);
}

SetId Growth_added(const Growth *growth, GainId gain) {
    const Gain *at = &growth->gains.at[gain];
    return Sets_minus(growth->sets, at->total, Growth_total(growth, at->previous));
}

GainId Growth_origin(const Growth *growth, uint32_t owner, uint32_t member) {
    GainId origin = NONE;
    GainId gain = growth->latest.at[owner];
    while (Sets_has(growth->sets, Growth_total(growth, gain), member)) {
        origin = gain;
        gain = growth->gains.at[gain].previous;
    }
    return origin;
}

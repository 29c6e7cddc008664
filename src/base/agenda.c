#include "base/agenda.h"

Agenda Agenda_make(Arena *arena, uint32_t count) {
    return (Agenda){NEW_ARRAY(arena, uint64_t, count / 64 + 1), count / 64 + 1};
}

void Agenda_add_range(Agenda *agenda, Range range) {
    FOR_RANGE (number, range)
        Agenda_add(agenda, number);
}

uint32_t Agenda_take(Agenda *agenda, uint32_t from) {
    uint64_t wanted = UINT64_MAX << (from % 64);
    for (uint32_t i = from / 64; i < agenda->word_count; i++) {
        if (agenda->words[i] & wanted) {
            uint32_t bit = (uint32_t)__builtin_ctzll(agenda->words[i] & wanted);
            agenda->words[i] &= ~((uint64_t)1 << bit);
            return i * 64 + bit;
        }
        wanted = UINT64_MAX;
    }
    return NONE;
}

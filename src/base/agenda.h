/* The numbers that are due for another look, taken in rising order, pass after pass. Skipping
 * what cannot have changed gives the same passes as looking at everything, much sooner. */
#ifndef LRTUTOR_BASE_AGENDA_H
#define LRTUTOR_BASE_AGENDA_H

#include "base/arena.h"

typedef struct {
    uint64_t *words;
    uint32_t word_count;
} Agenda;

/* Gives an agenda for the numbers below `count`, none of which is due. */
Agenda Agenda_make(Arena *arena, uint32_t count);
void Agenda_add_range(Agenda *agenda, Range range);
/* Removes and returns the first number that is due, from `from` on; NONE ends the pass. */
uint32_t Agenda_take(Agenda *agenda, uint32_t from);

static inline void Agenda_add(Agenda *agenda, uint32_t number) {
    agenda->words[number / 64] |= (uint64_t)1 << (number % 64);
}

#endif

/* Which row of a student's LR table stands for which state, whatever the rows are called. */
#ifndef LRTUTOR_TUTOR_MATCHING_H
#define LRTUTOR_TUTOR_MATCHING_H

#include "model/table.h"
#include "read/scanner.h"

/* One action in one cell. The target of a shift or a goto is a row of the same table, or a number
 * past its last row if there is no such row; that of any other action is its production. */
typedef struct {
    uint32_t column;
    Verb verb;
    uint32_t target;
} Claim;

/* Sorted by Claims_sort. */
typedef VEC(Claim) Claims;
typedef VEC(Claims) ClaimTable;

typedef struct {
    StateId *state_of; /* by row; NONE for a row too many */
    uint32_t *row_of; /* by state; NONE if it is missing. A row that repeats it is not named here */
    uint32_t mistakes;
} Matching;

void Claims_sort(Claims *claims);
/* Takes the claims of one column off the front of the list. */
Claims Claims_take_cell(Claims *claims, uint32_t column);
uint32_t Claims_next_column(Claims a, Claims b);

/* The matching that leaves the fewest mistakes, as far as a bounded search finds it. */
Matching Matching_find(Arena *arena, ClaimTable rows, ClaimTable states);
/* True if a student's cell says what the right one does. */
bool Matching_agrees(const Matching *matching, uint32_t row_count, Claims written, Claims right);

static inline bool Claim_has_edge(Claim claim) {
    return (claim.verb == VERB_SHIFT || claim.verb == VERB_GOTO) && claim.target != NONE;
}

#endif

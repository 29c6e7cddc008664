/* What the cells of two LR tables say, and how far they agree when rows are taken for states. */
#ifndef LRTUTOR_TUTOR_MATCHING_CLAIMS_H
#define LRTUTOR_TUTOR_MATCHING_CLAIMS_H

#include "model/lr/automaton.h"
#include "read/answer/written_action.h"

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

/* A student's claims beside the right ones: of a row, or of one cell. */
typedef struct {
    Claims written;
    Claims right;
    uint32_t column; /* of a cell */
} Sides;

/* Takes the first cell that either side fills off the row. False if there is none left. */
bool Sides_take_cell(Sides *row, Sides *cell);

static inline bool Claim_has_edge(Claim claim) {
    return (claim.verb == VERB_SHIFT || claim.verb == VERB_GOTO) && claim.target != NONE;
}

typedef struct {
    uint32_t row;
    StateId state;
} Pair;

typedef VEC(Pair) Pairs;

/* A student's table, the right one, and what is matched so far. */
typedef struct {
    Arena *arena;
    ClaimTable rows;
    ClaimTable states;
    Matching m;
} Pairing;

typedef struct {
    uint32_t wrong;
    uint32_t right;
} Likeness;

/* True if a student's cell says what the right one does. */
bool Matching_agrees(const Matching *matching, uint32_t row_count, Sides cell);

/* With nothing matched. */
Pairing Pairing_make(Arena *arena, ClaimTable rows, ClaimTable states);
bool Pairing_is_open(const Pairing *p, Pair pair);
void Pairing_join(Pairing *p, Pair pair);
void Pairing_part(Pairing *p, Pair pair);
/* Counts the cells of the row, if it were that state. Matching more can only add wrong ones. */
Likeness Pairing_likeness(const Pairing *p, Pair pair);
uint32_t Pairing_count_mistakes(const Pairing *p);

#endif

#include "tutor/matching/claims.h"

#include <stdlib.h>

static int compare_claims(const void *left, const void *right) {
    const Claim *a = left;
    const Claim *b = right;
    if (a->column != b->column)
        return a->column < b->column ? -1 : 1;
    if (a->verb != b->verb)
        return a->verb < b->verb ? -1 : 1;
    return (a->target > b->target) - (a->target < b->target);
}

void Claims_sort(Claims *claims) {
    if (claims->count > 1)
        qsort(claims->at, claims->count, sizeof(Claim), compare_claims);
}

Claims Claims_take_cell(Claims *claims, uint32_t column) {
    Claims cell = {claims->at, 0, 0};
    while (cell.count < claims->count && claims->at[cell.count].column == column)
        cell.count++;
    if (cell.count > 0)
        *claims = (Claims){claims->at + cell.count, claims->count - cell.count, 0};
    return cell;
}

static uint32_t first_column(Claims claims) {
    return claims.count > 0 ? claims.at[0].column : NONE;
}

bool Sides_take_cell(Sides *row, Sides *cell) {
    cell->column = MIN(first_column(row->written), first_column(row->right));
    cell->written = Claims_take_cell(&row->written, cell->column);
    cell->right = Claims_take_cell(&row->right, cell->column);
    return cell->column != NONE;
}

/* A target that is matched with nothing is right for a state that has no row either. */
static bool targets_agree(const Matching *m, uint32_t row_count, uint32_t row, StateId state) {
    StateId meant = row < row_count ? m->state_of[row] : NONE;
    return meant == state || (meant == NONE && m->row_of[state] == NONE);
}

bool Matching_agrees(const Matching *m, uint32_t row_count, Sides cell) {
    bool agrees = cell.written.count == cell.right.count;
    for (uint32_t i = 0; agrees && i < cell.right.count; i++) {
        Claim a = cell.written.at[i];
        Claim b = cell.right.at[i];
        agrees = a.verb == b.verb && (Claim_has_edge(a) && Claim_has_edge(b)
                                          ? targets_agree(m, row_count, a.target, b.target)
                                          : a.target == b.target);
    }
    return agrees;
}

Pairing Pairing_make(Arena *arena, ClaimTable rows, ClaimTable states) {
    Matching none = {Arena_nones(arena, rows.count), Arena_nones(arena, states.count), NONE};
    return (Pairing){arena, rows, states, none};
}

bool Pairing_is_open(const Pairing *p, Pair pair) {
    bool row_is_free = pair.row >= p->rows.count || p->m.state_of[pair.row] == NONE;
    return row_is_free && p->m.row_of[pair.state] == NONE;
}

void Pairing_join(Pairing *p, Pair pair) {
    p->m.state_of[pair.row] = pair.state;
    p->m.row_of[pair.state] = pair.row;
}

void Pairing_part(Pairing *p, Pair pair) {
    p->m.state_of[pair.row] = NONE;
    p->m.row_of[pair.state] = NONE;
}

Likeness Pairing_likeness(const Pairing *p, Pair pair) {
    Sides row = {.written = p->rows.at[pair.row], .right = p->states.at[pair.state]};
    Likeness found = {0};
    Budget_spend(Arena_budget(p->arena), 1 + (row.written.count + row.right.count) / 8);
    for (Sides cell; Sides_take_cell(&row, &cell);) {
        bool agrees = Matching_agrees(&p->m, p->rows.count, cell);
        found.right += agrees;
        found.wrong += !agrees;
    }
    return found;
}

uint32_t Pairing_count_mistakes(const Pairing *p) {
    uint32_t mistakes = 0;
    for (StateId state = 0; state < p->states.count; state++)
        mistakes += p->m.row_of[state] == NONE;
    for (uint32_t row = 0; row < p->rows.count; row++) {
        StateId state = p->m.state_of[row];
        mistakes += state == NONE || p->m.row_of[state] != row;
        if (state != NONE)
            mistakes += Pairing_likeness(p, (Pair){row, state}).wrong;
    }
    return mistakes;
}

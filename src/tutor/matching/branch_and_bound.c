#include "tutor/matching/branch_and_bound.h"

#include <string.h>

enum { MOST_WORK = 2000000, MOST_STATES = 600 };
/* A state without a row is missing, and leaves a row over. */
enum { NO_ROW_COSTS = 2 };

typedef struct {
    Pairing *best;
    Pairing p;
    Pairs promises;    /* where the cells that are right so far must lead, to stay right */
    uint32_t *unlike;  /* by state and row: the cells that are wrong in any case */
    uint32_t *certain; /* by state: the least mistakes in it and the states after it */
    uint32_t allowed;  /* mistakes */
    uint64_t end_of_work;
} Search;

static uint32_t *unlike(const Search *s, Pair pair) {
    return &s->unlike[(size_t)pair.state * s->p.rows.count + pair.row];
}

static bool goes_on(const Search *s) {
    return s->allowed < s->best->m.mistakes && Arena_budget(s->p.arena)->work < s->end_of_work;
}

static void make_promises(Search *s, Pair pair) {
    Sides row = {.written = s->p.rows.at[pair.row], .right = s->p.states.at[pair.state]};
    for (Sides cell; Sides_take_cell(&row, &cell);) {
        if (!Matching_agrees(&s->p.m, s->p.rows.count, cell))
            continue;
        for (uint32_t i = 0; i < cell.right.count; i++) {
            Pair promise = {cell.written.at[i].target, cell.right.at[i].target};
            if (Claim_has_edge(cell.right.at[i]) && Pairing_is_open(&s->p, promise))
                PUSH(s->p.arena, s->promises, promise);
        }
    }
}

static uint32_t count_broken_promises(const Search *s, Pair pair) {
    uint32_t broken = 0;
    FOR_EACH (const Pair, promise, s->promises)
        broken += (promise->row == pair.row) != (promise->state == pair.state) &&
                  Pairing_is_open(&s->p, *promise);
    Budget_spend(Arena_budget(s->p.arena), 1 + s->promises.count / 32);
    return broken;
}

static bool reduces_alike(const Pairing *p, Pair pair) {
    FOR_EACH (const Claim, written, p->rows.at[pair.row])
        FOR_EACH (const Claim, right, p->states.at[pair.state])
            if (written->verb == VERB_REDUCE && right->verb == VERB_REDUCE &&
                written->target == right->target)
                return true;
    return false;
}

/* Tells whether the matching leaves a right row without its state. To call that row extra would be
 * false, however few mistakes it left. */
static bool throws_a_right_row_away(const Pairing *p) {
    for (Pair pair = {0, 0}; pair.row < p->rows.count; pair.row++) {
        for (pair.state = 0; p->m.state_of[pair.row] == NONE && pair.state < p->states.count;
             pair.state++) {
            if (!Pairing_is_open(p, pair))
                continue;
            Likeness found = Pairing_likeness(p, pair);
            if ((found.right > 0 && found.right >= found.wrong) || reduces_alike(p, pair))
                return true;
        }
    }
    return false;
}

static void keep_if_better(Search *s) {
    uint32_t mistakes = Pairing_count_mistakes(&s->p);
    if (mistakes >= s->best->m.mistakes || throws_a_right_row_away(&s->p))
        return;
    memcpy(s->best->m.state_of, s->p.m.state_of, s->p.rows.count * sizeof(StateId));
    memcpy(s->best->m.row_of, s->p.m.row_of, s->p.states.count * sizeof(uint32_t));
    s->best->m.mistakes = mistakes;
}

/* Joins the pair, and gives the mistakes that this adds; or NONE, if they are more than `room`. */
static uint32_t try_pair(Search *s, Pair pair, uint32_t room) {
    if (*unlike(s, pair) > room || !Pairing_is_open(&s->p, pair))
        return NONE;
    uint32_t added = count_broken_promises(s, pair);
    if (added + *unlike(s, pair) > room)
        return NONE;
    Pairing_join(&s->p, pair);
    added += Pairing_likeness(&s->p, pair).wrong;
    if (added <= room)
        return added;
    Pairing_part(&s->p, pair);
    return NONE;
}

/* `gaps` states may yet go without a row at no cost, since there are too few rows anyway. */
// NOLINTNEXTLINE(misc-no-recursion): no deeper than MOST_STATES
static void choose_row(Search *s, StateId state, uint32_t mistakes, uint32_t gaps) {
    if (mistakes + s->certain[state] > s->allowed || !goes_on(s))
        return;
    if (state == s->p.states.count) {
        keep_if_better(s);
        return;
    }
    uint32_t room = s->allowed - mistakes - s->certain[state + 1];
    uint32_t promises = s->promises.count;
    Budget_spend(Arena_budget(s->p.arena), 1 + s->p.rows.count / 16);
    for (Pair pair = {0, state}; pair.row < s->p.rows.count; pair.row++) {
        uint32_t added = try_pair(s, pair, room);
        if (added == NONE)
            continue;
        make_promises(s, pair);
        choose_row(s, state + 1, mistakes + added, gaps);
        s->promises.count = promises;
        Pairing_part(&s->p, pair);
    }
    if (gaps > 0)
        choose_row(s, state + 1, mistakes, gaps - 1);
    else
        choose_row(s, state + 1, mistakes + NO_ROW_COSTS, 0);
}

/* Counts the cells that are wrong wherever the transitions lead. */
static void count_certain_mistakes(Search *s, uint32_t gaps) {
    const Pairing *p = &s->p;
    s->unlike = NEW_ARRAY(p->arena, uint32_t, (size_t)p->states.count * p->rows.count);
    s->certain = NEW_ARRAY(p->arena, uint32_t, p->states.count + 1);
    for (StateId state = p->states.count; state-- > 0;) {
        uint32_t least = NO_ROW_COSTS;
        for (uint32_t row = 0; row < p->rows.count; row++) {
            *unlike(s, (Pair){row, state}) = Pairing_likeness(p, (Pair){row, state}).wrong;
            least = MIN(least, *unlike(s, (Pair){row, state}));
        }
        s->certain[state] = s->certain[state + 1] + least;
    }
    for (StateId state = 0; state < p->states.count; state++)
        s->certain[state] -= MIN(s->certain[state], NO_ROW_COSTS * gaps);
}

/* Gives the rows that are taken to repeat a state. */
static Pairs repeats_of(const Pairing *p) {
    Pairs repeats = {0};
    for (uint32_t row = 0; row < p->rows.count; row++) {
        StateId state = p->m.state_of[row];
        if (state != NONE && p->m.row_of[state] != row)
            PUSH(p->arena, repeats, {row, state});
    }
    return repeats;
}

/* Allows one more mistake at a time, so the first better matching is the best. */
static void search(Pairing *best, Pairs repeats) {
    Arena *scratch = Arena_new(best->arena);
    Search s = {.best = best, .p = Pairing_make(scratch, best->rows, best->states)};
    FOR_EACH (const Pair, repeat, repeats)
        s.p.m.state_of[repeat->row] = repeat->state;
    uint32_t pairs = MIN(s.p.rows.count - repeats.count, s.p.states.count);
    uint32_t gaps = s.p.states.count - pairs;
    uint32_t unmatched = gaps + s.p.rows.count - pairs;
    count_certain_mistakes(&s, gaps);
    s.end_of_work = Arena_budget(scratch)->work + MOST_WORK;
    for (s.allowed = unmatched + s.certain[0]; goes_on(&s); s.allowed++)
        choose_row(&s, 0, unmatched, gaps);
    Arena_free(scratch);
}

void Matching_improve(Pairing *best) {
    if (best->m.mistakes <= 1 || MAX(best->rows.count, best->states.count) > MOST_STATES)
        return;
    Pairs repeats = repeats_of(best);
    if (repeats.count > 0)
        search(best, repeats);
    search(best, (Pairs){0});
}

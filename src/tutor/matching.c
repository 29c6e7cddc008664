/* Rows are matched by following the transitions from the start state, as long as the rows that
 * they lead to look right. Where none does, the unmatched row and state that look most alike are
 * paired, and the following goes on. A wrong transition can still lead to a row that looks just
 * like the right one; so each pair is then forbidden in turn, to see if fewer mistakes remain. */
#include "tutor/matching.h"

#include <stdlib.h>

enum { WORK_FOR_SECOND_THOUGHTS = 4000000 };

typedef struct {
    uint32_t row;
    StateId state;
} Pair;

typedef VEC(Pair) Pairs;

typedef struct {
    Arena *arena;
    ClaimTable rows;
    ClaimTable states;
    Pairs forbidden;
    Matching m;
    Pairs made;
    Pairs leads; /* that the transitions of the pairs so far suggest */
    uint32_t leads_tried;
    bool *is_next;   /* by state: an edge leads to it from a matched one */
    bool *was_close; /* by state: its row was a guess, with one wrong cell at most */
} Matcher;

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

uint32_t Claims_next_column(Claims a, Claims b) {
    return MIN(a.count > 0 ? a.at[0].column : NONE, b.count > 0 ? b.at[0].column : NONE);
}

/* A target that is matched with nothing is right for a state that has no row either. */
static bool targets_agree(const Matching *m, uint32_t row_count, uint32_t row, StateId state) {
    StateId meant = row < row_count ? m->state_of[row] : NONE;
    return meant == state || (meant == NONE && m->row_of[state] == NONE);
}

bool Matching_agrees(const Matching *m, uint32_t row_count, Claims written, Claims right) {
    bool agrees = written.count == right.count;
    for (uint32_t i = 0; agrees && i < right.count; i++) {
        Claim a = written.at[i];
        Claim b = right.at[i];
        agrees = a.verb == b.verb && (Claim_has_edge(a) && Claim_has_edge(b)
                                          ? targets_agree(m, row_count, a.target, b.target)
                                          : a.target == b.target);
    }
    return agrees;
}

typedef struct {
    uint32_t wrong;
    uint32_t right;
} Likeness;

static Likeness likeness(const Matcher *m, Pair pair) {
    Claims written = m->rows.at[pair.row];
    Claims right = m->states.at[pair.state];
    Likeness found = {0};
    Budget_spend(Arena_budget(m->arena), 1 + (written.count + right.count) / 8);
    while (written.count + right.count > 0) {
        uint32_t column = Claims_next_column(written, right);
        Claims cell = Claims_take_cell(&written, column);
        bool agrees = Matching_agrees(&m->m, m->rows.count, cell, Claims_take_cell(&right, column));
        found.right += agrees;
        found.wrong += !agrees;
    }
    return found;
}

static bool is_open(const Matcher *m, Pair pair) {
    FOR_EACH (const Pair, banned, m->forbidden)
        if (banned->row == pair.row && banned->state == pair.state)
            return false;
    return m->m.state_of[pair.row] == NONE && m->m.row_of[pair.state] == NONE;
}

static void add_leads(Matcher *m, Pair pair) {
    Claims written = m->rows.at[pair.row];
    FOR_EACH (const Claim, right, m->states.at[pair.state]) {
        while (written.count > 0 && written.at[0].column < right->column)
            Claims_take_cell(&written, written.at[0].column);
        if (!Claim_has_edge(*right))
            continue;
        m->is_next[right->target] = true;
        Claims cell = Claims_take_cell(&written, right->column);
        FOR_EACH (const Claim, claim, cell)
            if (Claim_has_edge(*claim) && claim->target < m->rows.count &&
                m->m.state_of[claim->target] == NONE)
                PUSH(m->arena, m->leads, {claim->target, right->target});
    }
}

static void make_pair(Matcher *m, Pair pair) {
    m->m.state_of[pair.row] = pair.state;
    m->m.row_of[pair.state] = pair.row;
    PUSH(m->arena, m->made, pair);
    add_leads(m, pair);
}

static void follow_leads(Matcher *m) {
    while (m->leads_tried < m->leads.count) {
        Pair lead = m->leads.at[m->leads_tried++];
        if (is_open(m, lead) && likeness(m, lead).wrong == 0)
            make_pair(m, lead);
    }
}

typedef struct {
    Pair pair;
    uint32_t cost;
} Choice;

/* Doubts count for less than a wrong cell, and order the pairs that look equally alike. */
static void consider(const Matcher *m, Pair pair, uint32_t doubts, Choice *best) {
    if (!is_open(m, pair) || doubts >= best->cost)
        return;
    Likeness found = likeness(m, pair);
    uint32_t cost = found.wrong * 8 + doubts;
    bool is_forced = doubts == 0 || (pair.state == 0 && m->made.count == 0);
    if (cost < best->cost && (is_forced || found.right > 0 || found.wrong == 0))
        *best = (Choice){pair, cost};
}

/* The rows that an unmatched row leads to had better be reached from there. */
static bool *rows_led_to(const Matcher *m, Arena *scratch) {
    bool *led_to = NEW_ARRAY(scratch, bool, m->rows.count);
    for (uint32_t row = 0; row < m->rows.count; row++)
        if (m->m.state_of[row] == NONE)
            FOR_EACH (const Claim, claim, m->rows.at[row])
                if (Claim_has_edge(*claim) && claim->target < m->rows.count && claim->target != row)
                    led_to[claim->target] = true;
    return led_to;
}

static Choice best_guess(const Matcher *m) {
    Choice best = {.cost = NONE};
    FOR_EACH (const Pair, lead, m->leads)
        consider(m, *lead, 0, &best);
    Arena *scratch = Arena_new(m->arena);
    const bool *led_to = rows_led_to(m, scratch);
    for (int pass = 0; pass < 2 && (pass == 0 || best.cost == NONE); pass++)
        for (StateId state = 0; state < m->states.count; state++)
            for (uint32_t row = 0; m->m.row_of[state] == NONE && m->is_next[state] == (pass == 0) &&
                                   row < m->rows.count;
                 row++)
                consider(m, (Pair){row, state}, 9U + led_to[row], &best);
    Arena_free(scratch);
    return best;
}

/* A row that is left over, and that a transition takes for a state that has a row, repeats it. */
static void find_repeats(Matcher *m) {
    for (uint32_t i = 0; i < m->leads.count; i++) {
        Pair lead = m->leads.at[i];
        if (m->m.state_of[lead.row] != NONE || m->m.row_of[lead.state] == NONE)
            continue;
        Matching known = m->m;
        m->m.row_of = Arena_nones(m->arena, m->states.count);
        Likeness found = likeness(m, lead);
        m->m = known;
        if (found.right > found.wrong) {
            m->m.state_of[lead.row] = lead.state;
            add_leads(m, lead);
        }
    }
}

static uint32_t count_mistakes(const Matcher *m) {
    uint32_t mistakes = m->states.count + m->rows.count - 2 * m->made.count;
    for (uint32_t row = 0; row < m->rows.count; row++)
        if (m->m.state_of[row] != NONE)
            mistakes += likeness(m, (Pair){row, m->m.state_of[row]}).wrong;
    return mistakes;
}

static Matcher match(Arena *parent, ClaimTable rows, ClaimTable states, Pairs forbidden) {
    Arena *arena = Arena_new(parent);
    Matcher m = {.arena = arena,
                 .rows = rows,
                 .states = states,
                 .forbidden = forbidden,
                 .m = {Arena_nones(arena, rows.count), Arena_nones(arena, states.count), 0},
                 .is_next = NEW_ARRAY(arena, bool, states.count),
                 .was_close = NEW_ARRAY(arena, bool, states.count)};
    m.is_next[0] = true;
    for (Choice next = best_guess(&m); next.cost != NONE; next = best_guess(&m)) {
        m.was_close[next.pair.state] = likeness(&m, next.pair).wrong <= 1;
        make_pair(&m, next.pair);
        follow_leads(&m);
    }
    find_repeats(&m);
    m.m.mistakes = count_mistakes(&m);
    return m;
}

typedef struct {
    Arena *arena;
    Matcher best;
    uint64_t enough; /* work */
} Search;

static bool goes_on(const Search *search) {
    return search->best.m.mistakes > 1 && Arena_budget(search->arena)->work < search->enough;
}

/* Keeps the state of a pair from its row, and then from each row that takes its place and is
 * close. With `depth` left, the other guesses are doubted too. */
// NOLINTNEXTLINE(misc-no-recursion): bounded by `depth`
static void doubt(Search *search, Pairs before, Pair pair, uint32_t depth) {
    Pairs forbidden = {0};
    FOR_EACH (const Pair, banned, before)
        PUSH(search->arena, forbidden, *banned);
    while (pair.row != NONE && goes_on(search)) {
        PUSH(search->arena, forbidden, pair);
        Matcher other = match(search->arena, search->best.rows, search->best.states, forbidden);
        bool is_best = other.m.mistakes < search->best.m.mistakes;
        if (is_best)
            search->best = other;
        pair.row = other.was_close[pair.state] ? other.m.row_of[pair.state] : NONE;
        FOR_EACH (const Pair, guess, other.made)
            if (depth > 0 && guess->state != pair.state && other.was_close[guess->state])
                doubt(search, forbidden, *guess, depth - 1);
        if (!is_best)
            Arena_free(other.arena);
    }
}

Matching Matching_find(Arena *arena, ClaimTable rows, ClaimTable states) {
    Search search = {arena, match(arena, rows, states, (Pairs){0}), 0};
    search.enough = Arena_budget(arena)->work + WORK_FOR_SECOND_THOUGHTS;
    Matcher from;
    do {
        from = search.best;
        for (uint32_t depth = 0; depth < 2; depth++)
            for (uint32_t i = 0; i < from.made.count && goes_on(&search); i++)
                doubt(&search, from.forbidden, from.made.at[i], depth);
    } while (search.best.m.mistakes < from.m.mistakes);
    return search.best.m;
}

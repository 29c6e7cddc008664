/* Rows are matched by following the transitions from the start state, as long as the rows that
 * they lead to look right. Where none does, the unmatched row and state that look most alike are
 * paired, and the following goes on. */
#include "tutor/matching/matching.h"

#include "tutor/matching/branch_and_bound.h"

typedef struct {
    Pairing p;
    Pairs leads; /* that the transitions of the pairs so far suggest */
    uint32_t leads_tried;
    bool *is_next; /* by state: an edge leads to it from a matched one */
} Matcher;

static void add_leads(Matcher *m, Pair pair) {
    Claims written = m->p.rows.at[pair.row];
    FOR_EACH (const Claim, right, m->p.states.at[pair.state]) {
        while (written.count > 0 && written.at[0].column < right->column)
            Claims_take_cell(&written, written.at[0].column);
        if (!Claim_has_edge(*right))
            continue;
        m->is_next[right->target] = true;
        Claims cell = Claims_take_cell(&written, right->column);
        FOR_EACH (const Claim, claim, cell)
            if (Claim_has_edge(*claim) && claim->target < m->p.rows.count &&
                m->p.m.state_of[claim->target] == NONE)
                PUSH(m->p.arena, m->leads, {claim->target, right->target});
    }
}

static void make_pair(Matcher *m, Pair pair) {
    Pairing_join(&m->p, pair);
    add_leads(m, pair);
}

static void follow_leads(Matcher *m) {
    while (m->leads_tried < m->leads.count) {
        Pair lead = m->leads.at[m->leads_tried++];
        if (Pairing_is_open(&m->p, lead) && Pairing_likeness(&m->p, lead).wrong == 0)
            make_pair(m, lead);
    }
}

typedef struct {
    Pair pair;
    uint32_t cost;
} Choice;

/* Doubts count for less than a wrong cell, and order the pairs that look equally alike. */
static void consider(const Matcher *m, Pair pair, uint32_t doubts, Choice *best) {
    if (!Pairing_is_open(&m->p, pair) || doubts >= best->cost)
        return;
    Likeness found = Pairing_likeness(&m->p, pair);
    uint32_t cost = found.wrong * 8 + doubts;
    bool is_forced = doubts == 0 || pair.state == 0;
    if (cost < best->cost && (is_forced || found.right > 0 || found.wrong == 0))
        *best = (Choice){pair, cost};
}

/* The rows that an unmatched row leads to had better be reached from there. */
static bool *rows_led_to(const Matcher *m, Arena *scratch) {
    bool *led_to = NEW_ARRAY(scratch, bool, m->p.rows.count);
    for (uint32_t row = 0; row < m->p.rows.count; row++)
        if (m->p.m.state_of[row] == NONE)
            FOR_EACH (const Claim, claim, m->p.rows.at[row])
                if (Claim_has_edge(*claim) && claim->target < m->p.rows.count &&
                    claim->target != row)
                    led_to[claim->target] = true;
    return led_to;
}

static Choice best_guess(const Matcher *m) {
    Choice best = {.cost = NONE};
    FOR_EACH (const Pair, lead, m->leads)
        consider(m, *lead, 0, &best);
    Arena *scratch = Arena_new(m->p.arena);
    const bool *led_to = rows_led_to(m, scratch);
    for (int pass = 0; pass < 2 && (pass == 0 || best.cost == NONE); pass++)
        for (StateId state = 0; state < m->p.states.count; state++)
            for (uint32_t row = 0; m->p.m.row_of[state] == NONE &&
                                   m->is_next[state] == (pass == 0) && row < m->p.rows.count;
                 row++)
                consider(m, (Pair){row, state}, 9U + led_to[row], &best);
    Arena_free(scratch);
    return best;
}

/* A row that is left over, and that a transition takes for a state that has a row, repeats it. */
static void find_repeats(Matcher *m) {
    for (uint32_t i = 0; i < m->leads.count; i++) {
        Pair lead = m->leads.at[i];
        if (m->p.m.state_of[lead.row] != NONE || m->p.m.row_of[lead.state] == NONE)
            continue;
        Matching known = m->p.m;
        m->p.m.row_of = Arena_nones(m->p.arena, m->p.states.count);
        Likeness found = Pairing_likeness(&m->p, lead);
        m->p.m = known;
        if (found.right > found.wrong) {
            m->p.m.state_of[lead.row] = lead.state;
            add_leads(m, lead);
        }
    }
}

Matching Matching_find(Arena *arena, ClaimTable rows, ClaimTable states) {
    Matcher m = {.p = Pairing_make(arena, rows, states),
                 .is_next = NEW_ARRAY(arena, bool, states.count)};
    m.is_next[0] = true;
    for (Choice next = best_guess(&m); next.cost != NONE; next = best_guess(&m)) {
        make_pair(&m, next.pair);
        follow_leads(&m);
    }
    find_repeats(&m);
    m.p.m.mistakes = Pairing_count_mistakes(&m.p);
    Matching_improve(&m.p);
    return m.p.m;
}

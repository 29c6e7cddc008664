#include "model/regular/partition.h"

static void find_members(Arena *arena, Partition *p, MemberId *members) {
    const Machine *dfa = p->dfa;
    Indices found = {0};
    PUSH(arena, found, dfa->start);
    bool *is_reached = NEW_ARRAY(arena, bool, dfa->names.count);
    while (found.count > 0) {
        MachineStateId state = POP(found);
        Indices arcs = is_reached[state] ? (Indices){0} : Groups_at(dfa->out, state);
        is_reached[state] = true;
        FOR_EACH (const ArcId, arc, arcs)
            PUSH(arena, found, dfa->arcs.at[*arc].to);
    }
    for (MachineStateId state = 0; state < dfa->names.count; state++) {
        members[state] = is_reached[state] ? p->states.count : NONE;
        Indices *list = is_reached[state] ? &p->states : &p->unreachable;
        PUSH(arena, *list, state);
    }
}

static void fill_table(Arena *arena, Partition *p, const MemberId *members) {
    size_t width = p->dfa->letters.count;
    MemberId dead = p->states.count;
    p->next = NEW_ARRAY(arena, MemberId, (dead + 1) * width + 1);
    for (size_t cell = 0; cell < (dead + 1) * width; cell++)
        p->next[cell] = dead;
    FOR_EACH (const Arc, arc, p->dfa->arcs)
        if (members[arc->from] != NONE)
            p->next[members[arc->from] * width + arc->on] = members[arc->to];
    for (size_t cell = 0; cell < dead * width && p->states.count == dead; cell++)
        if (p->next[cell] == dead)
            PUSH(arena, p->states, NONE);
}

/* Members stay together if they were together, and each letter takes them to one group. */
static Round next_round(Arena *arena, const Partition *p) {
    Arena *scratch = Arena_new(arena);
    Pool signatures = Pool_make(scratch);
    uint32_t width = p->rounds.count > 0 ? p->dfa->letters.count : 0;
    uint32_t *signature = NEW_ARRAY(scratch, uint32_t, width + 1);
    Round round = {NEW_ARRAY(arena, uint32_t, p->states.count), 0};
    for (MemberId member = 0; member < p->states.count; member++) {
        signature[width] =
            p->rounds.count > 0 ? LAST(p->rounds).groups[member] : Partition_accepts(p, member);
        for (Letter letter = 0; letter < width; letter++)
            signature[letter] = LAST(p->rounds).groups[Partition_next(p, member, letter)];
        round.groups[member] = Pool_intern(&signatures, signature, (width + 1) * sizeof *signature);
    }
    Budget_spend(Arena_budget(arena), (uint64_t)p->states.count * (4 + width / 4));
    round.count = signatures.entries.count;
    Arena_free(scratch);
    return round;
}

static bool is_dead(const Partition *p, MemberId member) {
    const uint32_t *groups = LAST(p->rounds).groups;
    for (Letter letter = 0; letter < p->dfa->letters.count; letter++)
        if (groups[Partition_next(p, member, letter)] != groups[member])
            return false;
    return !Partition_accepts(p, member);
}

/* Each group is named after its first member. */
static void merge_groups(Arena *arena, Partition *p, MemberId start) {
    const uint32_t *groups = LAST(p->rounds).groups;
    Indices states = {0}; /* by group */
    Indices firsts = {0}; /* by state */
    for (MemberId member = 0; member < p->states.count; member++) {
        if (groups[member] < states.count)
            continue;
        bool is_kept = !is_dead(p, member) || groups[member] == groups[start];
        PUSH(arena, states,
             is_kept ? Machine_add_state(arena, &p->minimal, p->dfa->names.at[p->states.at[member]],
                                         p->dfa->accepts.at[p->states.at[member]])
                     : NONE);
        if (is_kept)
            PUSH(arena, firsts, member);
    }
    assert(states.at);
    p->minimal.start = states.at[groups[start]];
    for (MachineStateId state = 0; state < firsts.count && !is_dead(p, start); state++) {
        for (Letter letter = 0; letter < p->dfa->letters.count; letter++) {
            MachineStateId target = states.at[groups[Partition_next(p, firsts.at[state], letter)]];
            if (target != NONE)
                PUSH(arena, p->minimal.arcs, {state, letter, target});
        }
    }
    Machine_index(arena, &p->minimal);
}

const Partition *Partition_refine(Arena *arena, const Machine *dfa) {
    Partition *p = NEW(arena, Partition);
    *p = (Partition){.dfa = dfa, .minimal.letters = dfa->letters};
    MemberId *members = NEW_ARRAY(arena, MemberId, dfa->names.count);
    find_members(arena, p, members);
    fill_table(arena, p, members);
    for (Round round = next_round(arena, p);
         p->rounds.count == 0 || round.count > LAST(p->rounds).count; round = next_round(arena, p))
        PUSH(arena, p->rounds, round);
    merge_groups(arena, p, members[dfa->start]);
    return p;
}

uint32_t Partition_parting(const Partition *p, MemberId a, MemberId b) {
    for (uint32_t round = 0; round < p->rounds.count; round++)
        if (p->rounds.at[round].groups[a] != p->rounds.at[round].groups[b])
            return round;
    return NONE;
}

Indices Partition_word(Arena *arena, const Partition *p, MemberId a, MemberId b) {
    Indices word = {0};
    for (uint32_t round = Partition_parting(p, a, b); round-- > 0;) {
        const uint32_t *groups = p->rounds.at[round].groups;
        Letter letter = 0;
        while (groups[Partition_next(p, a, letter)] == groups[Partition_next(p, b, letter)])
            letter++;
        PUSH(arena, word, letter);
        a = Partition_next(p, a, letter);
        b = Partition_next(p, b, letter);
    }
    return word;
}

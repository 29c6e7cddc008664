#include "model/regular/subset.h"

#include "base/text.h"

/* States are named like the columns of a spreadsheet: A to Z, and then AA. */
static const char *name_of(Arena *arena, uint32_t state) {
    char name[8] = {0};
    size_t first = sizeof name - 1;
    for (uint32_t rest = state + 1; rest > 0; rest = (rest - 1) / 26)
        name[--first] = (char)('A' + (rest - 1) % 26);
    return Text_copy(arena, name + first, sizeof name - 1 - first);
}

Indices Subset_members(const Subset *s, MachineStateId state) {
    const PoolEntry *entry = &s->sets.entries.at[state];
    return (Indices){(uint32_t *)entry->bytes, entry->size / (uint32_t)sizeof(uint32_t), 0};
}

static MachineStateId state_for(Arena *arena, Subset *s, Indices members, CellId cell) {
    MachineStateId state = Pool_intern(&s->sets, members.at, members.count * sizeof(uint32_t));
    if (state < s->found_by.count)
        return state;
    if (state >= Arena_budget(arena)->max_states)
        Budget_stop(Arena_budget(arena), STOP_STATE_LIMIT);
    PUSH(arena, s->found_by, cell);
    return Machine_add_state(arena, &s->dfa, name_of(arena, state),
                             Machine_accepts_any(s->nfa, members));
}

/* Finds the moves on all letters in one pass over the members. */
static void collect_moves(Arena *scratch, const Subset *s, MachineStateId state, Indices *moves) {
    Indices members = Subset_members(s, state);
    FOR_EACH (const MachineStateId, member, members) {
        Indices arcs = Groups_at(s->nfa->out, *member);
        Budget_spend(Arena_budget(scratch), arcs.count / 4);
        FOR_EACH (const ArcId, id, arcs)
            if (s->nfa->arcs.at[*id].on != NONE)
                PUSH(scratch, moves[s->nfa->arcs.at[*id].on], s->nfa->arcs.at[*id].to);
    }
}

const Subset *Subset_build(Arena *arena, const Machine *nfa, Indices start) {
    Subset *s = NEW(arena, Subset);
    *s = (Subset){.nfa = nfa, .dfa.letters = nfa->letters, .sets = Pool_make(arena)};
    Arena *scratch = Arena_new(arena);
    bool *marks = NEW_ARRAY(scratch, bool, nfa->names.count);
    Indices *moves = NEW_ARRAY(scratch, Indices, nfa->letters.count + 1);
    Indices first = {0};
    VEC_RESERVE(scratch, first, 1);
    FOR_EACH (const MachineStateId, state, start)
        PUSH(scratch, first, *state);
    Machine_close(scratch, nfa, &first, marks);
    state_for(arena, s, first, NONE);
    for (MachineStateId state = 0; state < s->found_by.count; state++) {
        collect_moves(scratch, s, state, moves);
        for (Letter letter = 0; letter < nfa->letters.count; letter++) {
            Machine_close(scratch, nfa, &moves[letter], marks);
            PUSH(arena, s->targets,
                 moves[letter].count > 0 ? state_for(arena, s, moves[letter], s->targets.count)
                                         : NONE);
            if (LAST(s->targets) != NONE)
                PUSH(arena, s->dfa.arcs, {state, letter, LAST(s->targets)});
            moves[letter].count = 0;
        }
    }
    Arena_free(scratch);
    Machine_index(arena, &s->dfa);
    return s;
}

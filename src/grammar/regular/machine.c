#include "grammar/regular/machine.h"

#include "base/text.h"

MachineStateId Machine_add_state(Arena *arena, Machine *m, const char *name, uint32_t accepts) {
    PUSH(arena, m->names, name);
    PUSH(arena, m->accepts, accepts);
    return m->names.count - 1;
}

static Groups arcs_by_end(Arena *arena, const Machine *m, bool by_target) {
    uint32_t *keys = NEW_ARRAY(arena, uint32_t, m->arcs.count + 1);
    for (ArcId arc = 0; arc < m->arcs.count; arc++)
        keys[arc] = by_target ? m->arcs.at[arc].to : m->arcs.at[arc].from;
    return Groups_make(arena, keys, m->arcs.count, m->names.count);
}

void Machine_index(Arena *arena, Machine *m) {
    m->out = arcs_by_end(arena, m, false);
}

bool Machine_is_deterministic(const Machine *m) {
    FOR_EACH (const Arc, arc, m->arcs)
        if (arc->on == NONE || Machine_next(m, arc->from, arc->on) != arc->to)
            return false;
    return true;
}

MachineStateId Machine_next(const Machine *m, MachineStateId state, Letter letter) {
    FOR_EACH (const ArcId, arc, Groups_at(m->out, state))
        if (m->arcs.at[*arc].on == letter)
            return m->arcs.at[*arc].to;
    return NONE;
}

Indices Machine_move(Arena *arena, const Machine *m, Indices states, Letter letter) {
    Indices targets = {0};
    FOR_EACH (const MachineStateId, state, states)
        FOR_EACH (const ArcId, arc, Groups_at(m->out, *state))
            if (m->arcs.at[*arc].on == letter)
                PUSH(arena, targets, m->arcs.at[*arc].to);
    Indices_sort(&targets);
    uint32_t kept = 0;
    FOR_EACH (const MachineStateId, target, targets)
        if (kept == 0 || targets.at[kept - 1] != *target)
            targets.at[kept++] = *target;
    targets.count = kept;
    return targets;
}

void Machine_close(Arena *arena, const Machine *m, Indices *states, bool *marks) {
    uint32_t kept = 0;
    FOR_EACH (const MachineStateId, state, *states) {
        if (!marks[*state])
            states->at[kept++] = *state;
        marks[*state] = true;
    }
    states->count = kept;
    for (uint32_t i = 0; i < states->count; i++) {
        Indices arcs = Groups_at(m->out, states->at[i]);
        FOR_EACH (const ArcId, id, arcs) {
            const Arc *arc = &m->arcs.at[*id];
            if (arc->on == NONE && !marks[arc->to]) {
                marks[arc->to] = true;
                PUSH(arena, *states, arc->to);
            }
        }
    }
    FOR_EACH (const MachineStateId, state, *states)
        marks[*state] = false;
    Indices_sort(states);
    Budget_spend(Arena_budget(arena), 1 + states->count / 2);
}

uint32_t Machine_accepts_any(const Machine *m, Indices states) {
    uint32_t rule = NONE;
    FOR_EACH (const MachineStateId, state, states)
        rule = MIN(rule, m->accepts.at[*state]);
    return rule;
}

Letter Machine_letter(const Machine *m, const char *name) {
    for (Letter letter = 0; letter < m->letters.count; letter++)
        if (Text_equal(m->letters.at[letter], name))
            return letter;
    return NONE;
}

const bool *Machine_live_states(Arena *arena, const Machine *m) {
    Groups in = arcs_by_end(arena, m, true);
    bool *is_live = NEW_ARRAY(arena, bool, m->names.count);
    Indices found = {0};
    for (MachineStateId state = 0; state < m->names.count; state++)
        if (Machine_accepts(m, state))
            PUSH(arena, found, state);
    while (found.count > 0) {
        MachineStateId state = POP(found);
        Indices arcs = is_live[state] ? (Indices){0} : Groups_at(in, state);
        is_live[state] = true;
        FOR_EACH (const ArcId, arc, arcs)
            PUSH(arena, found, m->arcs.at[*arc].from);
    }
    return is_live;
}

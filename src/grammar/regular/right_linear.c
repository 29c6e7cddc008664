#include "grammar/regular/right_linear.h"

#include "base/text.h"

bool RightLinear_holds(const Grammar *g) {
    for (CoreId core = 0; core < g->after_dot.count; core++)
        if (Core_next(g, core) == g->end ||
            (Grammar_is_nonterminal(g, Core_next(g, core)) && Core_next(g, core + 1) != NONE))
            return false;
    return true;
}

static MachineStateId add_new_state(Arena *arena, Machine *m, const Grammar *g, uint32_t accepts) {
    const char *name = Text_format(arena, "q%u", m->names.count);
    while (Grammar_find(g, name) != NONE)
        name = Text_format(arena, "%s'", name);
    return Machine_add_state(arena, m, name, accepts);
}

/* Productions that end in a terminal share the state `final`, which is made when it is first
 * needed. */
static void add_production(Arena *arena, Machine *m, const Grammar *g, ProductionId p,
                           MachineStateId *final) {
    Symbols rhs = Grammar_rhs(g, p);
    MachineStateId from = Grammar_lhs(g, p) - g->nonterminals.first;
    if (rhs.count == 0) {
        m->accepts.at[from] = 0;
        return;
    }
    bool goes_on = Grammar_is_nonterminal(g, LAST(rhs));
    if (!goes_on && *final == NONE)
        *final = add_new_state(arena, m, g, 0);
    MachineStateId last = goes_on ? POP(rhs) - g->nonterminals.first : *final;
    for (uint32_t i = 0; i < MAX(rhs.count, 1); i++) {
        MachineStateId to = i + 1 < rhs.count ? add_new_state(arena, m, g, NONE) : last;
        PUSH(arena, m->arcs, {from, rhs.count > 0 ? rhs.at[i] : NONE, to});
        from = to;
    }
}

const Machine *RightLinear_machine(Arena *arena, const Grammar *g) {
    Machine *m = NEW(arena, Machine);
    for (SymbolId terminal = 0; terminal < g->end; terminal++)
        PUSH(arena, m->letters, Grammar_name(g, terminal));
    FOR_RANGE (symbol, g->nonterminals)
        Machine_add_state(arena, m, Grammar_name(g, symbol), NONE);
    m->start = g->start - g->nonterminals.first;
    MachineStateId final = NONE;
    for (ProductionId p = 1; p < g->productions.count; p++)
        add_production(arena, m, g, p, &final);
    Machine_index(arena, m);
    return m;
}

static void add_rule(Draft *draft, NameId lhs, const char *letter, NameId next) {
    Words rhs = {0};
    if (letter)
        PUSH(draft->arena, rhs, {Draft_name(draft, letter), true});
    if (next != NONE)
        PUSH(draft->arena, rhs, {next, false});
    Draft_add(draft, lhs, rhs, (Place){0});
}

/* A letter that is in no word stays a terminal, by an arc into a dead state. */
static void keep_letters(Draft *draft, const Machine *m, const bool *is_live) {
    bool *is_used = NEW_ARRAY(draft->arena, bool, m->letters.count + 1);
    FOR_EACH (const Arc, arc, m->arcs)
        is_used[MIN(arc->on, m->letters.count)] |= is_live[arc->to];
    NameId dead = NONE;
    for (Letter letter = 0; letter < m->letters.count; letter++) {
        if (is_used[letter])
            continue;
        dead = dead == NONE ? Draft_fresh_name(draft, "Dead") : dead;
        add_rule(draft, draft->start, m->letters.at[letter], dead);
        add_rule(draft, dead, m->letters.at[letter], dead);
    }
}

const Grammar *RightLinear_grammar(Arena *arena, const Machine *m) {
    Draft *draft = Draft_new(arena);
    draft->is_of_machine = true;
    FOR_EACH (const char *, letter, m->letters)
        Draft_name(draft, *letter);
    NameId *names = NEW_ARRAY(arena, NameId, m->names.count);
    for (MachineStateId state = 0; state < m->names.count; state++) {
        const char *name = m->names.at[state];
        names[state] = Draft_fresh_name(
            draft, Rune_is_digit((Rune)*name) ? Text_format(arena, "q%s", name) : name);
    }
    const bool *is_live = Machine_live_states(arena, m);
    if (!is_live[m->start])
        add_rule(draft, names[m->start], NULL, names[m->start]);
    for (MachineStateId state = 0; state < m->names.count; state++) {
        FOR_EACH (const ArcId, id, Groups_at(m->out, state)) {
            const Arc *arc = &m->arcs.at[*id];
            if (is_live[arc->to])
                add_rule(draft, names[state], arc->on == NONE ? NULL : m->letters.at[arc->on],
                         names[arc->to]);
        }
        if (Machine_accepts(m, state))
            add_rule(draft, names[state], NULL, NONE);
    }
    draft->start = names[m->start];
    keep_letters(draft, m, is_live);
    return Grammar_build(arena, draft);
}

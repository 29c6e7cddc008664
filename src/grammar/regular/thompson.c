#include "grammar/regular/thompson.h"

#include "base/text.h"

static uint32_t size_of(const Thompson *t, RegexId id) {
    return id == NONE ? 0 : t->states[id].end - t->states[id].first;
}

static void move_to(Thompson *t, RegexId id, MachineStateId first) {
    if (id != NONE)
        t->states[id] = (Range){first, first + size_of(t, id)};
}

/* The sizes are found from the leaves up, and then the places from the roots down. */
static uint32_t number_states(Thompson *t, const Regex *regex, Indices roots) {
    for (RegexId id = 0; id < regex->count; id++) {
        uint32_t inner = size_of(t, regex->at[id].left) + size_of(t, regex->at[id].right);
        t->states[id].end = regex->at[id].kind == REGEX_CONCAT ? inner - 1 : inner + 2;
    }
    uint32_t count = roots.count != 1;
    FOR_EACH (const RegexId, root, roots) {
        move_to(t, *root, count);
        count += size_of(t, *root);
    }
    for (RegexId id = regex->count; id-- > 0;) {
        const RegexNode *node = &regex->at[id];
        bool shares = node->kind == REGEX_CONCAT;
        move_to(t, node->left, t->states[id].first + !shares);
        if (node->right != NONE)
            move_to(t, node->right, t->states[node->left].end - shares);
    }
    return count;
}

static void link(Arena *arena, Thompson *t, RegexId id, Arc arc) {
    PUSH(arena, t->nfa.arcs, arc);
    PUSH(arena, t->made_by, id);
}

static void add_arcs(Arena *arena, Thompson *t, const RegexNode *node, RegexId id) {
    MachineStateId start = t->states[id].first;
    MachineStateId end = t->states[id].end - 1;
    FOR_EACH (const Letter, letter, node->letters)
        link(arena, t, id, (Arc){start, *letter, end});
    const RegexId operands[] = {node->left, node->right};
    for (uint32_t i = 0;
         i < COUNT_OF(operands) && operands[i] != NONE && node->kind != REGEX_CONCAT; i++) {
        Range inner = t->states[operands[i]];
        link(arena, t, id, (Arc){start, NONE, inner.first});
        if (node->kind == REGEX_STAR || node->kind == REGEX_PLUS)
            link(arena, t, id, (Arc){inner.end - 1, NONE, inner.first});
        link(arena, t, id, (Arc){inner.end - 1, NONE, end});
    }
    if (node->kind == REGEX_EMPTY || node->kind == REGEX_STAR || node->kind == REGEX_OPTION)
        link(arena, t, id, (Arc){start, NONE, end});
}

const Thompson *Thompson_build(Arena *arena, const Regex *regex, Indices roots, Strings letters) {
    Thompson *t = NEW(arena, Thompson);
    t->nfa.letters = letters;
    t->states = NEW_ARRAY(arena, Range, regex->count + 1);
    uint32_t count = number_states(t, regex, roots);
    for (MachineStateId state = 0; state < count; state++)
        Machine_add_state(arena, &t->nfa, Text_number(arena, state), NONE);
    for (RegexId id = 0; id < regex->count; id++)
        add_arcs(arena, t, &regex->at[id], id);
    for (uint32_t rule = 0; rule < roots.count; rule++) {
        t->nfa.accepts.at[t->states[roots.at[rule]].end - 1] = rule;
        if (roots.count != 1)
            link(arena, t, roots.at[rule], (Arc){0, NONE, t->states[roots.at[rule]].first});
    }
    Machine_index(arena, &t->nfa);
    return t;
}

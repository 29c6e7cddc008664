#include "model/regular/positions.h"

#include "base/text.h"

/* All positions of `a` lie before those of `b`, so the result is sorted. */
static Indices joined(Arena *arena, Indices a, Indices b) {
    if (a.count == 0 || b.count == 0)
        return a.count == 0 ? b : a;
    Indices both = {0};
    VEC_RESERVE(arena, both, a.count + b.count);
    FOR_EACH (const uint32_t, position, a)
        PUSH(arena, both, *position);
    FOR_EACH (const uint32_t, position, b)
        PUSH(arena, both, *position);
    return both;
}

static void annotate(Arena *arena, Positions *p, RegexId id) {
    const RegexNode *node = &p->regex.at[id];
    RegexId left = node->left;
    RegexId right = node->right;
    p->numbers[id] = node->kind == REGEX_LETTERS ? p->leaves.count : NONE;
    p->nullable[id] =
        node->kind == REGEX_EMPTY || node->kind == REGEX_STAR || node->kind == REGEX_OPTION;
    if (node->kind == REGEX_LETTERS) {
        PUSH(arena, p->leaves, id);
        p->first[id] = p->last[id] = (Indices){&p->numbers[id], 1, 0};
    } else if (right != NONE) {
        bool is_union = node->kind == REGEX_UNION;
        p->nullable[id] = is_union ? p->nullable[left] || p->nullable[right]
                                   : p->nullable[left] && p->nullable[right];
        p->first[id] = joined(arena, p->first[left],
                              is_union || p->nullable[left] ? p->first[right] : (Indices){0});
        p->last[id] = joined(arena, is_union || p->nullable[right] ? p->last[left] : (Indices){0},
                             p->last[right]);
    } else if (left != NONE) {
        p->nullable[id] |= p->nullable[left];
        p->first[id] = p->first[left];
        p->last[id] = p->last[left];
    }
}

void Positions_links(const Positions *p, RegexId node, Indices *before, Indices *after) {
    const RegexNode *own = &p->regex.at[node];
    bool links = own->kind == REGEX_CONCAT || own->kind == REGEX_STAR || own->kind == REGEX_PLUS;
    *before = links ? p->last[own->left] : (Indices){0};
    *after = links ? p->first[own->kind == REGEX_CONCAT ? own->right : own->left] : (Indices){0};
}

static void find_followers(Arena *arena, Positions *p) {
    p->follow = NEW_ARRAY(arena, Indices, p->leaves.count);
    for (RegexId id = 0; id < p->regex.count; id++) {
        Indices before;
        Indices after;
        Positions_links(p, id, &before, &after);
        Budget_spend(Arena_budget(arena), (uint64_t)before.count * after.count);
        FOR_EACH (const uint32_t, position, before)
            FOR_EACH (const uint32_t, next, after)
                PUSH(arena, p->follow[*position], *next);
    }
}

static void make_machine(Arena *arena, Positions *p) {
    for (uint32_t position = 0; position < p->leaves.count; position++)
        Machine_add_state(arena, &p->machine, Text_number(arena, position + 1),
                          position + 1 == p->leaves.count ? 0 : NONE);
    /* With no arcs yet, closing a set only sorts it and drops what is repeated. */
    Machine_index(arena, &p->machine);
    bool *marks = NEW_ARRAY(arena, bool, p->leaves.count);
    for (uint32_t position = 0; position < p->leaves.count; position++)
        Machine_close(arena, &p->machine, &p->follow[position], marks);
    for (uint32_t position = 0; position < p->leaves.count; position++)
        FOR_EACH (const Letter, letter, p->regex.at[p->leaves.at[position]].letters)
            FOR_EACH (const uint32_t, next, p->follow[position])
                PUSH(arena, p->machine.arcs, {position, *letter, *next});
    Machine_index(arena, &p->machine);
}

const Positions *Positions_find(Arena *arena, const Regex *regex, Strings letters) {
    Positions *p = NEW(arena, Positions);
    FOR_EACH (const RegexNode, node, *regex)
        PUSH(arena, p->regex, *node);
    PUSH(arena, p->regex, {REGEX_LETTERS, NONE, NONE, {0}, "#"});
    PUSH(arena, p->regex, {REGEX_CONCAT, regex->count - 1, regex->count, {0}, NULL});
    p->numbers = NEW_ARRAY(arena, uint32_t, p->regex.count);
    p->nullable = NEW_ARRAY(arena, bool, p->regex.count);
    p->first = NEW_ARRAY(arena, Indices, p->regex.count);
    p->last = NEW_ARRAY(arena, Indices, p->regex.count);
    p->machine.letters = letters;
    for (RegexId id = 0; id < p->regex.count; id++)
        annotate(arena, p, id);
    find_followers(arena, p);
    make_machine(arena, p);
    return p;
}

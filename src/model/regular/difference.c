#include "model/regular/difference.h"

#include "model/regular/subset.h"

typedef struct {
    MachineStateId states[2]; /* the second is NONE once that machine is stuck */
    uint32_t before;          /* the pair from which it was first reached */
    Letter on;
} Pair;

bool Difference_find(Arena *arena, const Machine *first, const Machine *second, Indices *word) {
    Arena *scratch = Arena_new(arena);
    const Machine *a = &Subset_of(scratch, first)->dfa;
    const Machine *b = &Subset_of(scratch, second)->dfa;
    Indices letters = {0};
    FOR_EACH (const char *, letter, a->letters)
        PUSH(scratch, letters, Machine_letter(b, *letter));
    Pool seen = Pool_make(scratch);
    VEC(Pair) pairs = {0};
    PUSH(scratch, pairs, {{a->start, b->start}, NONE, NONE});
    Pool_add(&seen, LAST(pairs).states, sizeof LAST(pairs).states);
    uint32_t at = 0;
    for (; at < pairs.count; at++) {
        Pair pair = pairs.at[at];
        if (Machine_accepts(a, pair.states[0]) &&
            (pair.states[1] == NONE || !Machine_accepts(b, pair.states[1])))
            break;
        FOR_EACH (const ArcId, id, Groups_at(a->out, pair.states[0])) {
            const Arc *arc = &a->arcs.at[*id];
            assert(letters.at);
            Pair next = {{arc->to, pair.states[1] == NONE
                                       ? NONE
                                       : Machine_next(b, pair.states[1], letters.at[arc->on])},
                         at,
                         arc->on};
            Budget_spend(Arena_budget(arena), 4);
            if (Pool_add(&seen, next.states, sizeof next.states))
                PUSH(scratch, pairs, next);
        }
    }
    bool is_found = at < pairs.count;
    for (; is_found && pairs.at[at].before != NONE; at = pairs.at[at].before)
        PUSH(arena, *word, pairs.at[at].on);
    Indices_reverse(word);
    Arena_free(scratch);
    return is_found;
}

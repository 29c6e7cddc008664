#include "model/language/likeness.h"

#include <string.h>

#include "grammar/useful.h"

typedef struct {
    const Grammar *g;
    const uint32_t *letters;
    bool *is_useful;   /* by production */
    uint32_t *classes; /* by symbol */
} Contender;

/* Gives a number that is the same for nonterminals of one class with like right sides. */
static uint32_t signature(Pool *sides, Pool *signatures, const Contender *c, SymbolId symbol) {
    Arena *arena = sides->arena;
    Indices numbers = {0};
    FOR_EACH (const ProductionId, p, Grammar_alternatives(c->g, symbol)) {
        Indices side = {0};
        FOR_EACH (const SymbolId, next, Grammar_rhs(c->g, *p))
            PUSH(arena, side,
                 Grammar_is_terminal(c->g, *next) ? 2 * c->letters[*next]
                                                  : 2 * c->classes[*next] + 1);
        if (c->is_useful[*p])
            PUSH(arena, numbers, Pool_intern(sides, side.at, side.count * sizeof(uint32_t)));
    }
    Indices_sort(&numbers);
    Indices key = {0};
    PUSH(arena, key, c->classes[symbol]);
    for (uint32_t i = 0; i < numbers.count; i++)
        if (i == 0 || numbers.at[i] != numbers.at[i - 1])
            PUSH(arena, key, numbers.at[i]);
    return Pool_intern(signatures, key.at, key.count * sizeof(uint32_t));
}

/* Splits the classes once, and counts them. */
static uint32_t refine(Arena *arena, Contender contenders[2]) {
    Arena *scratch = Arena_new(arena);
    Pool sides = Pool_make(scratch);
    Pool signatures = Pool_make(scratch);
    for (Contender *c = contenders; c < contenders + 2; c++) {
        uint32_t *classes = NEW_ARRAY(scratch, uint32_t, c->g->symbols.count);
        FOR_RANGE (symbol, c->g->nonterminals)
            classes[symbol] = signature(&sides, &signatures, c, symbol);
        memcpy(c->classes, classes, c->g->symbols.count * sizeof *classes);
        Budget_spend(Arena_budget(arena), c->g->after_dot.count);
    }
    Arena_free(scratch);
    return signatures.entries.count;
}

bool Likeness_holds(Arena *arena, const Grammar *const grammars[2],
                    const uint32_t *const letters[2]) {
    enum { MOST_WORK = 10000000 };
    Contender both[2];
    for (int side = 0; side < 2; side++) {
        const Grammar *g = grammars[side];
        both[side] = (Contender){g, letters[side], NEW_ARRAY(arena, bool, g->productions.count),
                                 NEW_ARRAY(arena, uint32_t, g->symbols.count)};
        Indices useful = Useful_productions(arena, g);
        FOR_EACH (const ProductionId, p, useful)
            both[side].is_useful[*p] = true;
    }
    uint32_t rounds = MOST_WORK / (grammars[0]->after_dot.count + grammars[1]->after_dot.count);
    for (uint32_t before = 0; rounds > 0; rounds--) {
        uint32_t count = refine(arena, both);
        if (both[0].classes[grammars[0]->start] != both[1].classes[grammars[1]->start])
            return false;
        if (count == before)
            return true;
        before = count;
    }
    return false;
}

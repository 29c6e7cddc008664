#include "model/sets/pieces.h"

typedef struct {
    bool reached;
    uint32_t before;    /* how many terminals the earlier symbols gave */
    LookaheadId member; /* of this symbol's FIRST set */
} Reach;

/* The member that gives string[from..to). One that fills the string up to k may go on beyond. */
static LookaheadId member_giving(const Lookaheads *la, SetId set, const Lookahead *string,
                                 uint32_t from, uint32_t to) {
    Lookahead piece = Lookahead_slice(string, from, to);
    LookaheadId exact = Lookaheads_find(la, &piece);
    if (exact != NONE && Sets_has(la->sets, set, exact))
        return exact;
    if (to == la->k && piece.length < la->k)
        FOR_EACH_MEMBER (member, la->sets, set)
            if (Lookahead_starts(Lookaheads_at(la, member), &piece))
                return member;
    return NONE;
}

typedef Reach ReachRow[MAX_K + 1]; /* by the number of terminals given so far */

static void extend(const Lookaheads *la, const Reach *from, Reach *to, SetId first,
                   const Lookahead *string) {
    for (uint32_t before = 0; before <= string->length && before < la->k; before++) {
        for (uint32_t after = before; from[before].reached && after <= string->length; after++) {
            LookaheadId member = member_giving(la, first, string, before, after);
            if (member != NONE && !to[after].reached)
                to[after] = (Reach){true, before, member};
        }
    }
}

Pieces Pieces_find(Arena *arena, const First *first, LookaheadId string, Symbols symbols,
                   SetId tail, StepId step) {
    const Lookaheads *la = first->la;
    const Lookahead *whole = Lookaheads_at(la, string);
    ReachRow *rows = NEW_ARRAY(arena, ReachRow, symbols.count + 1);
    rows[0][0].reached = true;
    uint32_t used = 0;
    for (; used < symbols.count && !rows[used][la->k].reached; used++)
        extend(la, rows[used], rows[used + 1],
               GrowingSets_at(&first->passes.sets, symbols.at[used], step - 1), whole);

    uint32_t given = whole->length;
    Pieces pieces = {.rest = NONE};
    while (!rows[used][whole->length].reached && pieces.rest == NONE && given > 0) {
        given--;
        if (rows[used][given].reached)
            pieces.rest = member_giving(la, tail, whole, given, whole->length);
    }
    LookaheadId *members = NEW_ARRAY(arena, LookaheadId, used);
    for (uint32_t i = used; i > 0; i--) {
        members[i - 1] = rows[i][given].member;
        given = rows[i][given].before;
    }
    for (uint32_t i = 0; i < used; i++)
        if (Grammar_is_nonterminal(first->g, symbols.at[i]))
            PUSH(arena, pieces.firsts, {symbols.at[i], members[i]});
    return pieces;
}

#include "model/sets/pieces.h"

typedef struct {
    bool reached;
    uint32_t before;    /* how many terminals the earlier symbols gave */
    LookaheadId member; /* of this symbol's FIRST set */
} Piece;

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

typedef Piece PieceRow[MAX_K + 1]; /* by the number of terminals given so far */

static void extend(const Lookaheads *la, const Piece *from, Piece *to, SetId first,
                   const Lookahead *string) {
    for (uint32_t before = 0; before <= string->length && before < la->k; before++) {
        for (uint32_t after = before; from[before].reached && after <= string->length; after++) {
            LookaheadId member = member_giving(la, first, string, before, after);
            if (member != NONE && !to[after].reached)
                to[after] = (Piece){true, before, member};
        }
    }
}

LookaheadId Why_split(Arena *arena, const Construction *c, LookaheadId string, Symbols symbols,
                      SetId tail, StepId step, Facts *pieces) {
    const Lookaheads *la = c->la;
    const Lookahead *whole = Lookaheads_at(la, string);
    PieceRow *rows = NEW_ARRAY(arena, PieceRow, symbols.count + 1);
    rows[0][0].reached = true;
    uint32_t used = 0;
    for (; used < symbols.count && !rows[used][la->k].reached; used++)
        extend(la, rows[used], rows[used + 1],
               GrowingSets_at(&c->first->passes.sets, symbols.at[used], step - 1), whole);

    uint32_t given = whole->length;
    LookaheadId rest = NONE;
    while (!rows[used][whole->length].reached && rest == NONE && given > 0)
        if (rows[used][--given].reached)
            rest = member_giving(la, tail, whole, given, whole->length);

    uint32_t start = pieces->count;
    for (; used > 0; given = rows[used--][given].before)
        if (Grammar_is_nonterminal(c->g, symbols.at[used - 1]))
            PUSH(arena, *pieces,
                 Fact_of(FACT_FIRST, symbols.at[used - 1], rows[used][given].member));
    for (uint32_t low = start, high = pieces->count; low + 1 < high; low++, high--) {
        Fact swapped = pieces->at[low];
        pieces->at[low] = pieces->at[high - 1];
        pieces->at[high - 1] = swapped;
    }
    return rest;
}

/* Strings of up to k terminals, and sets of them.
 *
 * Strings are numbered as they turn up, so a set of them is a bitset. The string of one terminal
 * has that terminal's number. A string is complete when nothing more can be added to it: it has k
 * symbols, or ends in the end marker. */
#ifndef LRTUTOR_MODEL_SETS_LOOKAHEAD_H
#define LRTUTOR_MODEL_SETS_LOOKAHEAD_H

#include "base/sets.h"
#include "grammar/grammar.h"

typedef uint32_t LookaheadId;

typedef struct {
    uint32_t length;
    SymbolId at[MAX_K]; /* zero beyond the length */
} Lookahead;

typedef struct {
    uint32_t k;
    SymbolId end;
    const uint32_t *ranks; /* of the grammar */
    Pool strings;
    LookaheadId empty;
    SetId only_empty;
    Sets *sets;
    Memo *concatenations;
    Memo *parts;
} Lookaheads;

/* For k = 0 the strings of one terminal still exist: they head the table's columns. */
Lookaheads *Lookaheads_new(Arena *arena, const Grammar *g, uint32_t k);

static inline const Lookahead *Lookaheads_at(const Lookaheads *la, LookaheadId id) {
    return la->strings.entries.at[id].bytes;
}

static inline uint32_t Lookaheads_count(const Lookaheads *la) {
    return la->strings.entries.count;
}

/* NONE if the string has never turned up. */
LookaheadId Lookaheads_find(const Lookaheads *la, const Lookahead *string);
/* Each string of `left` followed by each of `right`, cut to k symbols. */
SetId Lookaheads_concat(Lookaheads *la, SetId left, SetId right);
bool Lookaheads_all_complete(Lookaheads *la, SetId set);
/* The members in dictionary order, the empty string last. */
Indices Lookaheads_sorted(Arena *arena, const Lookaheads *la, SetId set);

/* The next k symbols of a sentence that is followed by the end marker. */
Lookahead Lookahead_of_input(const Lookaheads *la, Symbols sentence, uint32_t position);
Lookahead Lookahead_slice(const Lookahead *string, uint32_t from, uint32_t to);
uint32_t Lookahead_common_length(const Lookahead *a, const Lookahead *b);

static inline bool Lookahead_starts(const Lookahead *string, const Lookahead *prefix) {
    return Lookahead_common_length(string, prefix) == prefix->length;
}

#endif

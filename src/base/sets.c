#include "base/sets.h"

#include <assert.h>
#include <string.h>

enum { WORD_BITS = 64, WORDS_PER_UNIT_OF_WORK = 8 };

typedef struct {
    const uint64_t *words; /* words[0] is word number range.first */
    Range range;
} Bits;

Memo *Memo_new(Arena *arena) {
    size_t size = sizeof(Memo) << MEMO_BITS;
    return memset(Arena_alloc(arena, size), 0xFF, size);
}

static Bits bits_of(const Sets *sets, SetId set) {
    const PoolEntry *entry = &sets->pool.entries.at[set];
    const uint64_t *stored = entry->bytes;
    uint32_t first = (uint32_t)stored[0];
    return (Bits){stored + 1, {first, first + entry->size / (uint32_t)sizeof(uint64_t) - 1}};
}

static uint64_t word_at(Bits bits, uint32_t index) {
    bool inside = index >= bits.range.first && index < bits.range.end;
    return inside ? bits.words[index - bits.range.first] : 0;
}

Sets *Sets_new(Arena *arena) {
    Sets *sets = NEW(arena, Sets);
    sets->pool = Pool_make(arena);
    sets->unions = Memo_new(arena);
    const uint64_t no_words = 0;
    Pool_intern(&sets->pool, &no_words, sizeof no_words);
    return sets;
}

SetDraft Sets_draft(Sets *sets) {
    Range used = sets->drafted;
    if (used.first < used.end)
        memset(sets->draft.at + used.first, 0, (used.end - used.first + 1) * sizeof(uint64_t));
    sets->drafted = (Range){0, 0};
    return (SetDraft){sets, ++sets->draft_count};
}

/* Makes room for these words, and gives the draft's word number 0. */
static uint64_t *draft_words(SetDraft draft, Range range) {
    Sets *sets = draft.sets;
    assert(draft.number == sets->draft_count);
    while (sets->draft.count <= range.end)
        PUSH(sets->pool.arena, sets->draft, 0);
    bool fresh = sets->drafted.first == sets->drafted.end;
    sets->drafted.first = fresh ? range.first : MIN(sets->drafted.first, range.first);
    sets->drafted.end = fresh ? range.end : MAX(sets->drafted.end, range.end);
    return sets->draft.at + 1;
}

void SetDraft_add(SetDraft draft, uint32_t member) {
    uint32_t index = member / WORD_BITS;
    draft_words(draft, (Range){index, index + 1})[index] |= (uint64_t)1 << (member % WORD_BITS);
}

void SetDraft_add_all(SetDraft draft, SetId set) {
    if (set == EMPTY_SET)
        return;
    Bits bits = bits_of(draft.sets, set);
    uint64_t *words = draft_words(draft, bits.range);
    FOR_RANGE (i, bits.range)
        words[i] |= bits.words[i - bits.range.first];
}

SetId SetDraft_finish(SetDraft draft) {
    Sets *sets = draft.sets;
    assert(draft.number == sets->draft_count);
    sets->draft_count++;
    Range range = sets->drafted;
    uint32_t touched = range.end - range.first;
    while (range.first < range.end && sets->draft.at[range.first + 1] == 0)
        range.first++;
    while (range.first < range.end && sets->draft.at[range.end] == 0)
        range.end--;
    if (range.first == range.end)
        return EMPTY_SET;
    uint64_t *stored = sets->draft.at + range.first;
    size_t size = (range.end - range.first + 1) * sizeof(uint64_t);
    stored[0] = range.first;
    SetId set = Pool_intern(&sets->pool, stored, size);
    Budget_spend(Arena_budget(sets->pool.arena), 1 + touched / WORDS_PER_UNIT_OF_WORK);
    return set;
}

SetId Sets_single(Sets *sets, uint32_t member) {
    SetDraft draft = Sets_draft(sets);
    SetDraft_add(draft, member);
    return SetDraft_finish(draft);
}

/* The members of `a` that are in `b`, or with `flip` all ones, those that are not. */
static SetId filter(Sets *sets, SetId a, SetId b, uint64_t flip) {
    Bits left = bits_of(sets, a);
    Bits right = bits_of(sets, b);
    SetDraft draft = Sets_draft(sets);
    uint64_t *words = draft_words(draft, left.range);
    FOR_RANGE (i, left.range)
        words[i] = word_at(left, i) & (word_at(right, i) ^ flip);
    return SetDraft_finish(draft);
}

SetId Sets_minus(Sets *sets, SetId a, SetId b) {
    return filter(sets, a, b, UINT64_MAX);
}

SetId Sets_intersection(Sets *sets, SetId a, SetId b) {
    return filter(sets, a, b, 0);
}

bool Sets_has(const Sets *sets, SetId set, uint32_t member) {
    return (word_at(bits_of(sets, set), member / WORD_BITS) >> (member % WORD_BITS)) & 1;
}

bool Sets_meet(const Sets *sets, SetId a, SetId b) {
    Bits left = bits_of(sets, a);
    Bits right = bits_of(sets, b);
    FOR_RANGE (i, left.range)
        if (word_at(left, i) & word_at(right, i))
            return true;
    return false;
}

uint32_t Sets_size(const Sets *sets, SetId set) {
    Bits bits = bits_of(sets, set);
    uint32_t size = 0;
    FOR_RANGE (i, bits.range)
        size += (uint32_t)__builtin_popcountll(word_at(bits, i));
    return size;
}

uint32_t Sets_next(const Sets *sets, SetId set, uint32_t from) {
    Bits bits = bits_of(sets, set);
    for (uint32_t i = MAX(from / WORD_BITS, bits.range.first); i < bits.range.end; i++) {
        uint64_t word = bits.words[i - bits.range.first];
        if (i == from / WORD_BITS)
            word &= UINT64_MAX << (from % WORD_BITS);
        if (word)
            return i * WORD_BITS + (uint32_t)__builtin_ctzll(word);
    }
    return NONE;
}

void Sets_list(Arena *arena, const Sets *sets, SetId set, Indices *members) {
    Bits bits = bits_of(sets, set);
    uint32_t count = 0;
    FOR_RANGE (i, bits.range) {
        VEC_RESERVE(arena, *members, count + WORD_BITS);
        for (uint64_t word = bits.words[i - bits.range.first]; word; word &= word - 1)
            members->at[count++] = i * WORD_BITS + (uint32_t)__builtin_ctzll(word);
    }
    members->count = count;
}

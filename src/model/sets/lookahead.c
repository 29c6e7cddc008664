#include "model/sets/lookahead.h"

#include <stdlib.h>

/* Among many strings, each lookup misses the cache. */
enum { WORK_OF_A_JOIN = 3, WORK_OF_A_FAR_JOIN = 12, MANY_STRINGS = 400000 };

static LookaheadId intern(Lookaheads *la, Lookahead string) {
    return Pool_intern(&la->strings, &string, sizeof string);
}

Lookaheads *Lookaheads_new(Arena *arena, const Grammar *g, uint32_t k) {
    Lookaheads *la = NEW(arena, Lookaheads);
    *la = (Lookaheads){.k = MAX(k, 1),
                       .end = g->end,
                       .ranks = g->ranks,
                       .strings = Pool_make(arena),
                       .sets = Sets_new(arena),
                       .concatenations = Memo_new(arena),
                       .parts = Memo_new(arena)};
    for (SymbolId terminal = 0; terminal <= g->end; terminal++)
        intern(la, (Lookahead){1, {terminal}});
    la->empty = intern(la, (Lookahead){0});
    la->only_empty = Sets_single(la->sets, la->empty);
    return la;
}

LookaheadId Lookaheads_find(const Lookaheads *la, const Lookahead *string) {
    return Pool_find(&la->strings, string, sizeof *string);
}

Lookahead Lookahead_slice(const Lookahead *string, uint32_t from, uint32_t to) {
    Lookahead slice = {0};
    for (uint32_t i = from; i < MIN(to, string->length); i++)
        slice.at[slice.length++] = string->at[i];
    return slice;
}

static bool is_complete(const Lookaheads *la, const Lookahead *string) {
    return string->length == la->k ||
           (string->length > 0 && string->at[string->length - 1] == la->end);
}

/* Parts of a set that concatenation needs again and again; any other is a length to cut to. */
enum { PART_COMPLETE = MAX_K + 1, PART_INCOMPLETE };

static SetId part_of(Lookaheads *la, SetId set, uint32_t part) {
    if (la->k == 1 && !Sets_has(la->sets, set, la->empty))
        return part == PART_INCOMPLETE ? EMPTY_SET : set;
    Memo *memo = Memo_slot(la->parts, set, part);
    if (memo->left == set && memo->right == part)
        return memo->result;
    SetDraft draft = Sets_draft(la->sets);
    FOR_EACH_MEMBER (member, la->sets, set) {
        const Lookahead *string = Lookaheads_at(la, member);
        if (part <= MAX_K)
            SetDraft_add(draft, intern(la, Lookahead_slice(string, 0, part)));
        else if (is_complete(la, string) == (part == PART_COMPLETE))
            SetDraft_add(draft, member);
        Budget_spend(Arena_budget(la->strings.arena), 1);
    }
    *memo = (Memo){set, part, SetDraft_finish(draft)};
    return memo->result;
}

bool Lookaheads_all_complete(Lookaheads *la, SetId set) {
    return part_of(la, set, PART_INCOMPLETE) == EMPTY_SET;
}

static void add_joined(Lookaheads *la, SetDraft draft, const Lookahead *front, SetId endings) {
    if (front->length == 0) {
        SetDraft_add_all(draft, endings);
        return;
    }
    FOR_EACH_MEMBER (member, la->sets, endings) {
        const Lookahead *ending = Lookaheads_at(la, member);
        Lookahead joined = *front;
        for (uint32_t i = 0; i < ending->length; i++)
            joined.at[joined.length++] = ending->at[i];
        SetDraft_add(draft, intern(la, joined));
        Budget_spend(Arena_budget(la->strings.arena),
                     Lookaheads_count(la) < MANY_STRINGS ? WORK_OF_A_JOIN : WORK_OF_A_FAR_JOIN);
    }
}

SetId Lookaheads_concat(Lookaheads *la, SetId left, SetId right) {
    if (left == la->only_empty)
        return right;
    SetId open = part_of(la, left, PART_INCOMPLETE);
    if (open == EMPTY_SET)
        return left;
    Memo *memo = Memo_slot(la->concatenations, left, right);
    if (memo->left == left && memo->right == right)
        return memo->result;
    SetId cut_to[MAX_K + 1] = {0};
    for (uint32_t length = 1; length <= la->k; length++)
        cut_to[length] = length == la->k ? right : part_of(la, right, length);
    SetId complete = part_of(la, left, PART_COMPLETE);
    SetDraft draft = Sets_draft(la->sets);
    SetDraft_add_all(draft, complete);
    FOR_EACH_MEMBER (member, la->sets, open) {
        const Lookahead *front = Lookaheads_at(la, member);
        add_joined(la, draft, front, cut_to[la->k - front->length]);
    }
    *memo = (Memo){left, right, SetDraft_finish(draft)};
    return memo->result;
}

uint32_t Lookahead_common_length(const Lookahead *a, const Lookahead *b) {
    uint32_t length = 0;
    while (length < MIN(a->length, b->length) && a->at[length] == b->at[length])
        length++;
    return length;
}

static int compare_strings(const void *left, const void *right) {
    const Lookahead *a = left;
    const Lookahead *b = right;
    uint32_t same = Lookahead_common_length(a, b);
    if (a->length == 0 || b->length == 0)
        return (int)b->length - (int)a->length;
    if (same == a->length || same == b->length)
        return (int)a->length - (int)b->length;
    return a->at[same] < b->at[same] ? -1 : 1;
}

/* A member, with its string spelt in the ranks of its terminals. */
typedef struct {
    Lookahead ranked;
    LookaheadId id;
} RankedString;

Indices Lookaheads_sorted(Arena *arena, const Lookaheads *la, SetId set) {
    Indices members = {0};
    FOR_EACH_MEMBER (member, la->sets, set)
        PUSH(arena, members, member);
    if (la->k == 1 && !la->ranks)
        return members;
    RankedString *strings = NEW_ARRAY(arena, RankedString, members.count);
    for (uint32_t i = 0; i < members.count; i++) {
        strings[i] = (RankedString){*Lookaheads_at(la, members.at[i]), members.at[i]};
        for (uint32_t j = 0; la->ranks && j < strings[i].ranked.length; j++)
            strings[i].ranked.at[j] = la->ranks[strings[i].ranked.at[j]];
    }
    qsort(strings, members.count, sizeof *strings, compare_strings);
    for (uint32_t i = 0; i < members.count; i++)
        members.at[i] = strings[i].id;
    Arena_release(arena, strings, members.count * sizeof *strings);
    return members;
}

Lookahead Lookahead_of_input(const Lookaheads *la, Symbols sentence, uint32_t position) {
    Lookahead string = {0};
    for (uint32_t i = position; !is_complete(la, &string); i++)
        string.at[string.length++] = i < sentence.count ? sentence.at[i] : la->end;
    return string;
}

/* Sets of small numbers, as bitsets that never change. Equal sets have one SetId, so comparing,
 * storing and hashing a set costs one word, and the results of operations can be remembered. */
#ifndef LRTUTOR_BASE_SETS_H
#define LRTUTOR_BASE_SETS_H

#include "base/pool.h"

typedef uint32_t SetId;
enum { EMPTY_SET = 0 };

/* Remembers recent results of one operation on two numbers. */
typedef struct {
    uint32_t left;
    uint32_t right;
    SetId result;
} Memo;

enum { MEMO_BITS = 12 };

Memo *Memo_new(Arena *arena);

/* The one place where the result for this pair is kept; it may hold another pair's. */
static inline Memo *Memo_slot(Memo *memos, uint32_t left, uint32_t right) {
    return &memos[(left * 0x9E3779B1U + right * 0x85EBCA77U) >> (32 - MEMO_BITS)];
}

typedef struct {
    Pool pool;           /* a set is the index of its first word that is not zero, then its words */
    VEC(uint64_t) draft; /* the words of the latest draft, after one spare word */
    Range drafted;       /* the words that it has touched */
    uint32_t draft_count;
    Memo *unions;
} Sets;

Sets *Sets_new(Arena *arena);

/* A set that is being put together. Members can only be added through a draft, and each draft
 * starts empty, so work that was cancelled halfway cannot leak members into a later set. A draft
 * ends when it is finished, or when the next operation on the same Sets begins. */
typedef struct {
    Sets *sets;
    uint32_t number;
} SetDraft;

SetDraft Sets_draft(Sets *sets);
void SetDraft_add(SetDraft draft, uint32_t member);
void SetDraft_add_all(SetDraft draft, SetId set);
SetId SetDraft_finish(SetDraft draft);

SetId Sets_single(Sets *sets, uint32_t member);
SetId Sets_minus(Sets *sets, SetId a, SetId b);
SetId Sets_intersection(Sets *sets, SetId a, SetId b);

static inline SetId Sets_union(Sets *sets, SetId a, SetId b) {
    if (a == b || b == EMPTY_SET)
        return a;
    if (a == EMPTY_SET)
        return b;
    Memo *memo = Memo_slot(sets->unions, a, b);
    if (memo->left != a || memo->right != b) {
        SetDraft draft = Sets_draft(sets);
        SetDraft_add_all(draft, a);
        SetDraft_add_all(draft, b);
        *memo = (Memo){a, b, SetDraft_finish(draft)};
    }
    return memo->result;
}

bool Sets_has(const Sets *sets, SetId set, uint32_t member);
bool Sets_meet(const Sets *sets, SetId a, SetId b);
uint32_t Sets_size(const Sets *sets, SetId set);
/* Fills `members`, in rising order. */
void Sets_list(Arena *arena, const Sets *sets, SetId set, Indices *members);
/* The least member that is at least `from`, or NONE. */
uint32_t Sets_next(const Sets *sets, SetId set, uint32_t from);

#define FOR_EACH_MEMBER(member, sets, set)                                                         \
    for (uint32_t member##_set = (set), member = Sets_next(sets, member##_set, 0); member != NONE; \
         member = Sets_next(sets, member##_set, member + 1))

#endif

#include "base/random.h"
#include "base/sets.h"
#include "support/harness.h"

enum { UNIVERSE = 300 };

static SetId random_set(Sets *sets, Random *random, bool *members) {
    uint32_t first = Random_below(random, UNIVERSE);
    SetDraft draft = Sets_draft(sets);
    for (uint32_t left = Random_below(random, 40); left > 0; left--) {
        uint32_t member = first + Random_below(random, UNIVERSE - first);
        members[member] = true;
        SetDraft_add(draft, member);
    }
    return SetDraft_finish(draft);
}

TEST(operations_agree_with_plain_arrays) {
    Sets *sets = Sets_new(arena);
    Random random = {1};
    for (int turn = 0; turn < 500; turn++) {
        bool in_a[UNIVERSE] = {0};
        bool in_b[UNIVERSE] = {0};
        SetId a = random_set(sets, &random, in_a);
        SetId b = random_set(sets, &random, in_b);
        SetId either = Sets_union(sets, a, b);
        SetId both = Sets_intersection(sets, a, b);
        SetId only_a = Sets_minus(sets, a, b);
        for (uint32_t i = 0; i < UNIVERSE; i++) {
            EXPECT(Sets_has(sets, either, i) == (in_a[i] || in_b[i]));
            EXPECT(Sets_has(sets, both, i) == (in_a[i] && in_b[i]));
            EXPECT(Sets_has(sets, only_a, i) == (in_a[i] && !in_b[i]));
        }
        EXPECT(Sets_meet(sets, a, b) == (both != EMPTY_SET));
        EXPECT_NUMBER(Sets_union(sets, only_a, both), a);
    }
}

TEST(an_abandoned_draft_leaves_nothing_behind) {
    Sets *sets = Sets_new(arena);
    SetDraft_add(Sets_draft(sets), 200);
    EXPECT_NUMBER(Sets_size(sets, Sets_single(sets, 7)), 1);
}

#include "support/harness.h"

#include <string.h>

static void fill_for_ever(Arena *arena, void *count) {
    for (;; ++*(uint32_t *)count)
        Arena_alloc(arena, MEBIBYTE);
}

TEST(a_limit_abandons_the_attempt_and_gives_its_memory_back) {
    Budget *budget = Arena_budget(arena);
    size_t before = budget->memory;
    uint32_t count = 0;
    budget->max_memory = (size_t)16 * MEBIBYTE;
    EXPECT_NUMBER(Arena_try(arena, fill_for_ever, &count), STOP_MEMORY_LIMIT);
    EXPECT(count > 4 && count <= 16);
    EXPECT_NUMBER(budget->memory, before);
}

static bool refuse(const Budget *budget) {
    (void)budget;
    return false;
}

static void work_for_ever(Arena *arena, void *nothing) {
    (void)nothing;
    for (;;)
        Budget_spend(Arena_budget(arena), 1000);
}

TEST(endless_work_meets_its_limit_unless_it_is_cancelled_first) {
    EXPECT_NUMBER(Arena_try(arena, work_for_ever, NULL), STOP_WORK_LIMIT);
    Arena_budget(arena)->keep_going = refuse;
    EXPECT_NUMBER(Arena_try(arena, work_for_ever, NULL), STOP_CANCELLED);
}

TEST(memory_is_zeroed_even_when_it_is_used_again) {
    for (size_t size = 1; size < (size_t)8 * MEBIBYTE; size *= 3)
        for (int use = 0; use < 2; use++) {
            Arena *child = Arena_new(arena);
            char *bytes = Arena_alloc(child, size);
            EXPECT(bytes[0] == 0 && memcmp(bytes, bytes + 1, size - 1) == 0);
            memset(bytes, 'x', size);
            Arena_free(child);
        }
}

TEST(a_vector_keeps_its_elements_as_it_grows) {
    Indices numbers = {0};
    for (uint32_t i = 0; i < 3000000; i++)
        PUSH(arena, numbers, i * 7);
    for (uint32_t i = 0; i < numbers.count; i++)
        EXPECT(numbers.at[i] == i * 7);
}

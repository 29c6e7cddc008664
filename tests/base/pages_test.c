#include "base/random.h"
#include "support/harness.h"

#include <string.h>

typedef struct {
    unsigned char *at;
    size_t size;
} Held;

static void expect_filled(Held block, size_t from, unsigned char value) {
    EXPECT(block.at[from] == value);
    EXPECT(memcmp(block.at + from, block.at + from + 1, block.size - from - 1) == 0);
}

/* Each block is filled with its own number, so two that overlap spoil each other. */
TEST(blocks_of_all_sizes_start_zeroed_and_keep_their_bytes) {
    enum { BLOCKS = 24 };
    Pages pages = {0};
    Held held[BLOCKS] = {0};
    Random random = {1};
    for (int turn = 0; turn < 1500; turn++) {
        unsigned char number = (unsigned char)Random_below(&random, BLOCKS);
        Held *block = &held[number];
        size_t size = 16 + Random_below(&random, 4096U << Random_below(&random, 11));
        if (!block->at) {
            *block = (Held){Pages_take(&pages, size), size};
            expect_filled(*block, 0, 0);
        } else if (size > block->size) {
            block->at = Pages_grow(&pages, block->at, block->size, size);
            expect_filled(*block, 0, number);
            block->size = size;
        } else {
            expect_filled(*block, 0, number);
            Pages_give(&pages, block->at, block->size);
            *block = (Held){0};
            continue;
        }
        memset(block->at, number, size);
    }
    for (int i = 0; i < BLOCKS; i++)
        if (held[i].at)
            Pages_give(&pages, held[i].at, held[i].size);
    Pages_end(&pages);
}

#if ADDRESS_SANITIZER
TEST(the_sanitizer_sees_past_the_end_of_a_block_and_into_a_freed_one) {
    Pages pages = {0};
    char *block = Pages_take(&pages, 5000);
    EXPECT(!__asan_address_is_poisoned(block + 4999) && __asan_address_is_poisoned(block + 5000));
    Pages_give(&pages, block, 5000);
    EXPECT(__asan_address_is_poisoned(block + 100));
    Pages_end(&pages);
}
#endif

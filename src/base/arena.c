/* Small allocations are cut from shared blocks. A large one has a block to itself, so that a
 * growing array can be resized in place. */
#include "base/arena.h"

#include <stdlib.h>
#include <string.h>

enum { ALIGNMENT = 8, LARGE = 4096, SHARED_BLOCK = 32768 };
/* A gap after each small allocation lets the sanitizer see an overrun within a shared block. */
enum { GAP = ADDRESS_SANITIZER ? ALIGNMENT : 0 };

typedef struct Block {
    struct Block *next;
    struct Block **link; /* the pointer that points here */
    size_t size;
} Block;

struct Arena {
    Budget *budget;
    Block *blocks;
    char *spare;
    size_t spare_size;
    Arena *children;
    Arena *next;
    Arena **link;
};

static void relink(Block *block) {
    *block->link = block;
    if (block->next)
        block->next->link = &block->next;
}

static void *new_block(Arena *arena, size_t size) {
    Budget_check_memory(arena->budget, size);
    Block *block = Pages_take(&arena->budget->pages, sizeof(Block) + size);
    if (!block)
        Budget_stop(arena->budget, STOP_NO_MEMORY);
    *block = (Block){arena->blocks, &arena->blocks, size};
    relink(block);
    arena->budget->memory += size;
    return block + 1;
}

static void free_block(Arena *arena, Block *block) {
    arena->budget->memory -= block->size;
    Pages_give(&arena->budget->pages, block, sizeof(Block) + block->size);
}

void *Arena_alloc(Arena *arena, size_t size) {
    if (size >= LARGE)
        return new_block(arena, size);
    size_t room = MAX((size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT, ALIGNMENT) + GAP;
    if (room > arena->spare_size) {
        size_t block_size =
            (arena->blocks || room > LARGE / 2 ? SHARED_BLOCK : LARGE) - sizeof(Block);
        arena->spare = new_block(arena, block_size);
        arena->spare_size = block_size;
        ASAN_POISON_MEMORY_REGION(arena->spare, block_size);
    }
    void *memory = arena->spare;
    arena->spare += room;
    arena->spare_size -= room;
    ASAN_UNPOISON_MEMORY_REGION(memory, size);
    return memory;
}

void *Arena_copy(Arena *arena, const void *bytes, size_t size) {
    void *copy = Arena_alloc(arena, size);
    return size > 0 ? memcpy(copy, bytes, size) : copy;
}

void *Arena_grow(Arena *arena, void *old, size_t old_size, size_t size) {
    if (old_size < LARGE) {
        void *memory = Arena_alloc(arena, size);
        return old_size > 0 ? memcpy(memory, old, old_size) : memory;
    }
    Budget_check_memory(arena->budget, size - old_size);
    Block *block = (Block *)old - 1;
    block =
        Pages_grow(&arena->budget->pages, block, sizeof(Block) + block->size, sizeof(Block) + size);
    if (!block)
        Budget_stop(arena->budget, STOP_NO_MEMORY);
    arena->budget->memory += size - block->size;
    block->size = size;
    relink(block);
    return block + 1;
}

void Arena_release(Arena *arena, void *old, size_t size) {
    if (size < LARGE)
        return;
    Block *block = (Block *)old - 1;
    *block->link = block->next;
    if (block->next)
        block->next->link = block->link;
    free_block(arena, block);
}

uint32_t *Arena_nones(Arena *arena, size_t count) {
    return memset(NEW_ARRAY(arena, uint32_t, count), 0xFF, count * sizeof(uint32_t));
}

Budget *Arena_budget(const Arena *arena) {
    return arena->budget;
}

Arena *Arena_new(Arena *parent) {
    Arena *arena = malloc(sizeof *arena);
    if (!arena)
        Budget_stop(parent->budget, STOP_NO_MEMORY);
    *arena = (Arena){.budget = parent->budget, .next = parent->children, .link = &parent->children};
    if (arena->next)
        arena->next->link = &arena->next;
    parent->children = arena;
    return arena;
}

// NOLINTNEXTLINE(misc-no-recursion): arenas nest only as deep as the calls that made them
static void free_contents(Arena *arena) {
    for (Arena *child = arena->children, *next = NULL; child; child = next) {
        next = child->next;
        free_contents(child);
        free(child);
    }
    for (Block *block = arena->blocks, *next = NULL; block; block = next) {
        next = block->next;
        free_block(arena, block);
    }
}

void Arena_free(Arena *arena) {
    if (!arena)
        return;
    free_contents(arena);
    *arena->link = arena->next;
    if (arena->next)
        arena->next->link = arena->link;
    free(arena);
}

Arena *Arena_root(Budget *budget) {
    Arena *root = calloc(1, sizeof *root);
    if (root)
        root->budget = budget;
    return root;
}

Stop Arena_run_in(Arena *arena, Attempt *attempt, void *job) {
    Budget *budget = arena->budget;
    const struct {
        jmp_buf *escape;
        uint32_t attempts;
        uint64_t work;
        uint64_t next_poll;
    } outer = {budget->escape, budget->attempts, budget->work, budget->next_poll};
    jmp_buf escape;
    budget->escape = &escape;
    budget->attempts++;
    budget->work = 0;
    budget->next_poll = 0;
    if (setjmp(escape) == 0) {
        attempt(arena, job);
        budget->stop = STOP_NONE;
    }
    budget->escape = outer.escape;
    budget->attempts = outer.attempts;
    budget->work = outer.work;
    budget->next_poll = outer.next_poll;
    return budget->stop;
}

Stop Arena_try(Arena *parent, Attempt *attempt, void *job) {
    Arena *arena = Arena_new(parent);
    Stop stop = Arena_run_in(arena, attempt, job);
    if (stop != STOP_NONE)
        Arena_free(arena);
    return stop;
}

Stop Arena_run(Budget *budget, Attempt *attempt, void *job) {
    Arena root = {.budget = budget};
    Stop stop = Arena_run_in(&root, attempt, job);
    free_contents(&root);
    Pages_end(&budget->pages);
    return stop;
}

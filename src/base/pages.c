#define _GNU_SOURCE /* NOLINT: for mremap */

#include "base/pages.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

/* Emscripten names both, but only imitates mmap. */
#if defined(MADV_HUGEPAGE) && defined(MREMAP_MAYMOVE) && !defined(__EMSCRIPTEN__)

enum {
    SMALLEST = 4096,
    LARGEST = SMALLEST << (PAGES_GRADES - 1),
    HUGE_PAGE = 2 << 20,
    NURSERY = 48 * HUGE_PAGE
};

static size_t in_huge_pages(size_t size) {
    return (size + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE;
}

static void *map(size_t size) {
    void *block =
        mmap(NULL, in_huge_pages(size), PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (block == MAP_FAILED)
        return NULL;
    madvise(block, in_huge_pages(size), MADV_HUGEPAGE);
    return block;
}

static uint32_t grade_of(size_t size) {
    uint32_t grade = 0;
    while ((size_t)SMALLEST << grade < size)
        grade++;
    return grade;
}

static bool is_in_nursery(const Pages *pages, const void *block) {
    return pages->nursery && (uintptr_t)block - (uintptr_t)pages->nursery < NURSERY;
}

/* Lets just the first `size` bytes of a block with this much room be touched. */
static void *in_use(void *block, size_t size, size_t room) {
    (void)size;
    (void)room;
    if (block) {
        ASAN_POISON_MEMORY_REGION(block, room);
        ASAN_UNPOISON_MEMORY_REGION(block, size);
    }
    return block;
}

/* The nursery is never given back, so it is bounded; past it, blocks come from malloc. */
void *Pages_take(Pages *pages, size_t size) {
    if (size > LARGEST)
        return in_use(map(size), size, in_huge_pages(size));
    uint32_t grade = grade_of(size);
    size_t room = (size_t)SMALLEST << grade;
    void *block = in_use(pages->unused[grade], MAX(size, sizeof block), room);
    if (block) {
        memcpy(&pages->unused[grade], block, sizeof block);
        return memset(block, 0, size);
    }
    if (!pages->nursery)
        pages->nursery = map(NURSERY);
    if (!pages->nursery || pages->used + room > NURSERY)
        return calloc(1, size);
    block = pages->nursery + pages->used;
    pages->used += room;
    return in_use(block, size, room);
}

void Pages_give(Pages *pages, void *block, size_t size) {
    if (size > LARGEST) {
        ASAN_UNPOISON_MEMORY_REGION(block, in_huge_pages(size));
        munmap(block, in_huge_pages(size));
    } else if (is_in_nursery(pages, block)) {
        memcpy(block, &pages->unused[grade_of(size)], sizeof block);
        pages->unused[grade_of(size)] = in_use(block, 0, (size_t)SMALLEST << grade_of(size));
    } else {
        free(block);
    }
}

void *Pages_grow(Pages *pages, void *old, size_t old_size, size_t size) {
    if (old_size > LARGEST) {
        ASAN_UNPOISON_MEMORY_REGION(old, in_huge_pages(old_size));
        void *moved = mremap(old, in_huge_pages(old_size), in_huge_pages(size), MREMAP_MAYMOVE);
        return moved == MAP_FAILED ? NULL : in_use(moved, size, in_huge_pages(size));
    }
    if (is_in_nursery(pages, old) && grade_of(size) == grade_of(old_size))
        return in_use(old, size, (size_t)SMALLEST << grade_of(size));
    void *block = Pages_take(pages, size);
    if (block) {
        memcpy(block, old, old_size);
        Pages_give(pages, old, old_size);
    }
    return block;
}

void Pages_end(Pages *pages) {
    ASAN_UNPOISON_MEMORY_REGION(pages->nursery, pages->used);
    if (pages->nursery)
        munmap(pages->nursery, NURSERY);
    *pages = (Pages){0};
}

#else

void *Pages_take(Pages *pages, size_t size) {
    (void)pages;
    return calloc(1, size);
}

void *Pages_grow(Pages *pages, void *old, size_t old_size, size_t size) {
    (void)pages;
    (void)old_size;
    return realloc(old, size);
}

void Pages_give(Pages *pages, void *block, size_t size) {
    (void)pages;
    (void)size;
    free(block);
}

void Pages_end(Pages *pages) {
    (void)pages;
}

#endif

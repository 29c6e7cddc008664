#define _GNU_SOURCE /* NOLINT: for mremap */

#include "base/pages.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#if defined(MADV_HUGEPAGE) && defined(MREMAP_MAYMOVE) && !ADDRESS_SANITIZER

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

/* The nursery is never given back, so it is bounded; past it, blocks come from malloc. */
void *Pages_take(Pages *pages, size_t size) {
    if (size > LARGEST)
        return map(size);
    uint32_t grade = grade_of(size);
    void *block = pages->unused[grade];
    if (block) {
        memcpy(&pages->unused[grade], block, sizeof block);
        return memset(block, 0, size);
    }
    if (!pages->nursery)
        pages->nursery = map(NURSERY);
    if (!pages->nursery || pages->used + ((size_t)SMALLEST << grade) > NURSERY)
        return calloc(1, size);
    block = pages->nursery + pages->used;
    pages->used += (size_t)SMALLEST << grade;
    return block;
}

void Pages_give(Pages *pages, void *block, size_t size) {
    if (size > LARGEST) {
        munmap(block, in_huge_pages(size));
    } else if (is_in_nursery(pages, block)) {
        memcpy(block, &pages->unused[grade_of(size)], sizeof block);
        pages->unused[grade_of(size)] = block;
    } else {
        free(block);
    }
}

void *Pages_grow(Pages *pages, void *old, size_t old_size, size_t size) {
    if (old_size > LARGEST) {
        void *moved = mremap(old, in_huge_pages(old_size), in_huge_pages(size), MREMAP_MAYMOVE);
        return moved == MAP_FAILED ? NULL : moved;
    }
    if (is_in_nursery(pages, old) && grade_of(size) == grade_of(old_size))
        return old;
    void *block = Pages_take(pages, size);
    if (block) {
        memcpy(block, old, old_size);
        Pages_give(pages, old, old_size);
    }
    return block;
}

void Pages_end(Pages *pages) {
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

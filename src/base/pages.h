/* Where the arenas get their blocks.
 *
 * A history is written once into fresh memory, so what it costs is mostly page faults. Where the
 * system has huge pages, blocks come from those, which takes one fault in place of 512. Elsewhere
 * they come from malloc. The address sanitizer is told which bytes are in use. */
#ifndef LRTUTOR_BASE_PAGES_H
#define LRTUTOR_BASE_PAGES_H

#include "base/base.h"

#if defined(__SANITIZE_ADDRESS__)
#define ADDRESS_SANITIZER 1
#elif defined(__has_feature)
#define ADDRESS_SANITIZER __has_feature(address_sanitizer)
#else
#define ADDRESS_SANITIZER 0
#endif

#if ADDRESS_SANITIZER
#include <sanitizer/asan_interface.h>
#else
#define ASAN_POISON_MEMORY_REGION(start, size) ((void)0)
#define ASAN_UNPOISON_MEMORY_REGION(start, size) ((void)0)
#endif

enum { PAGES_GRADES = 9 };

typedef struct {
    char *nursery; /* from which the smaller blocks are cut */
    size_t used;
    void *unused[PAGES_GRADES]; /* lists of freed blocks, by size */
} Pages;

/* Zeroed memory, or NULL. */
void *Pages_take(Pages *pages, size_t size);
/* The new part need not be zeroed. On NULL, the old block stays. */
void *Pages_grow(Pages *pages, void *old, size_t old_size, size_t size);
void Pages_give(Pages *pages, void *block, size_t size);
void Pages_end(Pages *pages);

#endif

/* A hash table that numbers byte strings: equal strings get one number, counted from 0 in the
 * order of their first appearance. Names, kernels, lookaheads and sets are all found this way. */
#ifndef LRTUTOR_BASE_POOL_H
#define LRTUTOR_BASE_POOL_H

#include "base/vec.h"

typedef struct {
    const void *bytes; /* aligned for any number, and followed by a zero byte */
    uint32_t size;
    uint32_t hash;
} PoolEntry;

typedef struct {
    Arena *arena;
    VEC(PoolEntry) entries;
    uint32_t *buckets;
    uint32_t bucket_count;
} Pool;

static inline Pool Pool_make(Arena *arena) {
    return (Pool){.arena = arena};
}

uint32_t Pool_intern(Pool *pool, const void *bytes, size_t size);
/* Interns the string, and tells whether it was new. */
bool Pool_add(Pool *pool, const void *bytes, size_t size);
/* NONE if the string is not there. */
uint32_t Pool_find(const Pool *pool, const void *bytes, size_t size);

uint32_t Pool_intern_text(Pool *pool, const char *text);
uint32_t Pool_find_text(const Pool *pool, const char *text);

static inline const char *Pool_text(const Pool *pool, uint32_t id) {
    return pool->entries.at[id].bytes;
}

#endif

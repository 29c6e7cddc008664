#include "base/pool.h"

#include <string.h>

static uint32_t hash_of(const unsigned char *bytes, size_t size) {
    const uint64_t odd = 0x9E3779B97F4A7C15U;
    uint64_t hash = size;
    size_t at = 0;
    for (; at + sizeof(uint64_t) <= size; at += sizeof(uint64_t)) {
        uint64_t word = 0;
        memcpy(&word, bytes + at, sizeof word);
        hash = (hash ^ word) * odd;
        hash ^= hash >> 29;
    }
    for (; at < size; at++)
        hash = (hash ^ bytes[at]) * odd;
    return (uint32_t)((hash * odd) >> 32);
}

/* The bucket that holds the string, or the empty one where it belongs. */
static uint32_t *bucket_for(const Pool *pool, const void *bytes, size_t size, uint32_t hash) {
    for (uint32_t at = hash;; at++) {
        uint32_t *bucket = &pool->buckets[at & (pool->bucket_count - 1)];
        if (*bucket == NONE)
            return bucket;
        const PoolEntry *entry = &pool->entries.at[*bucket];
        if (entry->hash == hash && entry->size == size &&
            (size == 0 || memcmp(entry->bytes, bytes, size) == 0))
            return bucket;
    }
}

static void rehash(Pool *pool) {
    uint32_t count = MAX(pool->bucket_count * 2, 32);
    uint32_t *buckets = Arena_nones(pool->arena, count);
    for (uint32_t id = 0; id < pool->entries.count; id++) {
        uint32_t at = pool->entries.at[id].hash;
        while (buckets[at & (count - 1)] != NONE)
            at++;
        buckets[at & (count - 1)] = id;
    }
    Arena_release(pool->arena, pool->buckets, pool->bucket_count * sizeof(uint32_t));
    pool->buckets = buckets;
    pool->bucket_count = count;
}

uint32_t Pool_intern(Pool *pool, const void *bytes, size_t size) {
    if (pool->entries.count * 2 >= pool->bucket_count)
        rehash(pool);
    uint32_t hash = hash_of(bytes, size);
    uint32_t *bucket = bucket_for(pool, bytes, size, hash);
    if (*bucket == NONE) {
        void *copy = Arena_alloc(pool->arena, size + 1);
        if (size > 0)
            memcpy(copy, bytes, size);
        PUSH(pool->arena, pool->entries, {copy, (uint32_t)size, hash});
        *bucket = pool->entries.count - 1;
    }
    return *bucket;
}

bool Pool_add(Pool *pool, const void *bytes, size_t size) {
    uint32_t next = pool->entries.count;
    return Pool_intern(pool, bytes, size) == next;
}

uint32_t Pool_find(const Pool *pool, const void *bytes, size_t size) {
    return pool->bucket_count ? *bucket_for(pool, bytes, size, hash_of(bytes, size)) : NONE;
}

uint32_t Pool_intern_text(Pool *pool, const char *text) {
    return Pool_intern(pool, text, strlen(text));
}

uint32_t Pool_find_text(const Pool *pool, const char *text) {
    return Pool_find(pool, text, strlen(text));
}

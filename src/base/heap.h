/* A priority queue: the lowest cost leaves first, and among equal costs the lowest value. */
#ifndef LRTUTOR_BASE_HEAP_H
#define LRTUTOR_BASE_HEAP_H

#include "base/vec.h"

typedef struct {
    uint64_t cost;
    uint32_t value;
} HeapEntry;

typedef VEC(HeapEntry) Heap;

void Heap_push(Arena *arena, Heap *heap, uint64_t cost, uint32_t value);
HeapEntry Heap_pop(Heap *heap);

#endif

#include "base/heap.h"

static bool is_before(HeapEntry a, HeapEntry b) {
    return a.cost != b.cost ? a.cost < b.cost : a.value < b.value;
}

void Heap_push(Arena *arena, Heap *heap, uint64_t cost, uint32_t value) {
    HeapEntry entry = {cost, value};
    uint32_t at = heap->count;
    PUSH(arena, *heap, entry);
    for (; at > 0 && is_before(entry, heap->at[(at - 1) / 2]); at = (at - 1) / 2)
        heap->at[at] = heap->at[(at - 1) / 2];
    heap->at[at] = entry;
}

HeapEntry Heap_pop(Heap *heap) {
    HeapEntry top = heap->at[0];
    HeapEntry last = POP(*heap);
    uint32_t at = 0;
    for (uint32_t child = 1; child < heap->count; child = 2 * at + 1) {
        if (child + 1 < heap->count && is_before(heap->at[child + 1], heap->at[child]))
            child++;
        if (!is_before(heap->at[child], last))
            break;
        heap->at[at] = heap->at[child];
        at = child;
    }
    heap->at[at] = last;
    return top;
}

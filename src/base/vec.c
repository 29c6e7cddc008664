#include "base/vec.h"

#include <stdlib.h>
#include <string.h>

void *Vec_grow(Arena *arena, void *at, uint32_t *capacity, size_t wanted, size_t element_size) {
    size_t old = *capacity;
    /* Huge arrays grow gently, since their spare room counts against the memory limit. */
    size_t more = old * element_size < MEBIBYTE ? old + 4 : old / 4;
    size_t grown = MAX(wanted, old + more);
    if (grown >= NONE)
        Budget_stop(Arena_budget(arena), STOP_MEMORY_LIMIT);
    at = Arena_grow(arena, at, old * element_size, grown * element_size);
    *capacity = (uint32_t)grown;
    return at;
}

static int compare_indices(const void *left, const void *right) {
    uint32_t a = *(const uint32_t *)left;
    uint32_t b = *(const uint32_t *)right;
    return (a > b) - (a < b);
}

void Indices_sort(Indices *indices) {
    if (indices->count > 1)
        qsort(indices->at, indices->count, sizeof(uint32_t), compare_indices);
}

void Indices_reverse(Indices *indices) {
    for (uint32_t i = 0; i < indices->count / 2; i++) {
        uint32_t other = indices->count - 1 - i;
        uint32_t value = indices->at[i];
        indices->at[i] = indices->at[other];
        indices->at[other] = value;
    }
}

uint32_t Indices_find(const Indices *indices, uint32_t value) {
    for (uint32_t i = 0; i < indices->count; i++)
        if (indices->at[i] == value)
            return i;
    return NONE;
}

uint32_t Indices_rank(const Indices *sorted, uint32_t value) {
    uint32_t low = 0;
    uint32_t high = sorted->count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (sorted->at[middle] < value)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

Groups Groups_make(Arena *arena, const uint32_t *keys, uint32_t count, uint32_t group_count) {
    Groups groups = {NEW_ARRAY(arena, uint32_t, group_count + 2),
                     NEW_ARRAY(arena, uint32_t, count)};
    for (uint32_t i = 0; i < count; i++)
        if (keys[i] != NONE)
            groups.starts[keys[i] + 2]++;
    for (uint32_t g = 0; g < group_count; g++)
        groups.starts[g + 2] += groups.starts[g + 1];
    /* Filling a group moves its start up to its end, which is where the next one starts. */
    for (uint32_t i = 0; i < count; i++)
        if (keys[i] != NONE)
            groups.members[groups.starts[keys[i] + 1]++] = i;
    return groups;
}

bool Indices_equal(Indices a, Indices b) {
    return a.count == b.count && (a.count == 0 || memcmp(a.at, b.at, a.count * sizeof *a.at) == 0);
}

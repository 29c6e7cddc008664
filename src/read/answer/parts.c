#include "read/answer/parts.h"

#include <stdlib.h>
#include <string.h>

static int compare_parts(const void *left, const void *right) {
    const Part *a = left;
    const Part *b = right;
    const uint32_t keys[2][4 + MAX_K] = {
        {a->id, a->string.length == 0, a->string.at[0], a->string.at[1], a->string.at[2],
         a->string.at[3], a->string.length * 8 + a->verb, a->number},
        {b->id, b->string.length == 0, b->string.at[0], b->string.at[1], b->string.at[2],
         b->string.at[3], b->string.length * 8 + b->verb, b->number}};
    for (uint32_t i = 0; i < COUNT_OF(keys[0]); i++)
        if (keys[0][i] != keys[1][i])
            return keys[0][i] < keys[1][i] ? -1 : 1;
    return 0;
}

void Parts_sort(Parts *parts) {
    if (parts->count < 2)
        return;
    qsort(parts->at, parts->count, sizeof(Part), compare_parts);
    uint32_t kept = 1;
    for (uint32_t i = 1; i < parts->count; i++)
        if (compare_parts(&parts->at[kept - 1], &parts->at[i]) != 0)
            parts->at[kept++] = parts->at[i];
    parts->count = kept;
}

bool Parts_equal(Parts a, Parts b) {
    return a.count == b.count && (a.count == 0 || memcmp(a.at, b.at, a.count * sizeof(Part)) == 0);
}

Parts Parts_filter(Arena *arena, Parts a, Parts b, bool in_b) {
    Parts kept = {0};
    FOR_EACH (const Part, part, a)
        if ((b.count > 0 && bsearch(part, b.at, b.count, sizeof(Part), compare_parts)) == in_b)
            PUSH(arena, kept, *part);
    return kept;
}

double Parts_likeness(Arena *arena, Parts a, Parts b) {
    uint32_t common = Parts_filter(arena, a, b, true).count;
    return a.count + b.count == 0 ? 1 : (double)common / (a.count + b.count - common);
}

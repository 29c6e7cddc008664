/* Growing arrays in an arena. A zeroed one is empty. Growing may move the elements, so hold
 * indices into a vector that is still growing, never pointers. */
#ifndef LRTUTOR_BASE_VEC_H
#define LRTUTOR_BASE_VEC_H

#include "base/arena.h"

/* The members of a vector, for a struct that needs a name. */
#define VEC_MEMBERS(Type)                                                                          \
    Type *at;                                                                                      \
    uint32_t count;                                                                                \
    uint32_t capacity;

#define VEC(Type)                                                                                  \
    struct {                                                                                       \
        VEC_MEMBERS(Type)                                                                          \
    }

typedef VEC(uint32_t) Indices;
typedef VEC(const char *) Strings;

void *Vec_grow(Arena *arena, void *at, uint32_t *capacity, size_t wanted, size_t element_size);

#define VEC_RESERVE(arena, vec, wanted)                                                            \
    ((size_t)(wanted) > (vec).capacity                                                             \
         ? (void)((vec).at = Vec_grow(arena, (void *)(vec).at, &(vec).capacity, wanted,            \
                                      sizeof(__typeof__(*(vec).at))))                              \
         : (void)0)

/* The value is worked out before the vector grows, so it may read the vector itself. */
#define PUSH(arena, vec, ...)                                                                      \
    do {                                                                                           \
        __typeof__(*(vec).at) pushed_ = __VA_ARGS__;                                               \
        VEC_RESERVE(arena, vec, (size_t)(vec).count + 1);                                          \
        (vec).at[(vec).count++] = pushed_;                                                         \
    } while (0)

#define LAST(vec) ((vec).at[(vec).count - 1])
#define POP(vec) ((vec).at[--(vec).count])

/* Evaluates `vec` on every turn. */
#define FOR_EACH(Type, element, vec)                                                               \
    for (Type *element = (vec).at; element && element < (vec).at + (vec).count; element++)

void Indices_sort(Indices *indices);
void Indices_reverse(Indices *indices);
/* The position of `value`, or NONE. */
uint32_t Indices_find(const Indices *indices, uint32_t value);
/* How many elements of a sorted vector are less than `value`. */
uint32_t Indices_rank(const Indices *sorted, uint32_t value);

/* Numbers sorted into groups by a key: group g holds members[starts[g]] up to the next group. */
typedef struct {
    uint32_t *starts;
    uint32_t *members;
} Groups;

/* Puts each i < count into group keys[i], in order; a key of NONE leaves it out. */
Groups Groups_make(Arena *arena, const uint32_t *keys, uint32_t count, uint32_t group_count);

bool Indices_equal(Indices a, Indices b);

static inline Indices Groups_at(Groups groups, uint32_t key) {
    uint32_t count = groups.starts[key + 1] - groups.starts[key];
    return (Indices){groups.members + groups.starts[key], count, 0};
}

#endif

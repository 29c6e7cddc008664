/* Memory that is freed in bulk. Arenas form a tree: freeing one frees its children. Allocation
 * never returns NULL; where it cannot succeed, the innermost Arena_try is abandoned. */
#ifndef LRTUTOR_BASE_ARENA_H
#define LRTUTOR_BASE_ARENA_H

#include "base/budget.h"

typedef struct Arena Arena;

/* Work to attempt. `job` carries its inputs and its result. */
typedef void Attempt(Arena *arena, void *job);

/* Runs the whole program in a root arena, which is freed afterwards. */
Stop Arena_run(Budget *budget, Attempt *attempt, void *job);
/* A program that returns to its caller between events makes its root once, and runs in it again and
 * again. The first gives NULL if there is no memory. */
Arena *Arena_root(Budget *budget);
Stop Arena_run_in(Arena *arena, Attempt *attempt, void *job);
/* Runs `attempt` in a new child of `parent`, which is freed again if a limit stops the work. */
Stop Arena_try(Arena *parent, Attempt *attempt, void *job);

Arena *Arena_new(Arena *parent);
void Arena_free(Arena *arena);
Budget *Arena_budget(const Arena *arena);

/* Gives zeroed memory. */
void *Arena_alloc(Arena *arena, size_t size);
void *Arena_copy(Arena *arena, const void *bytes, size_t size);
/* Moves an allocation to a larger one, whose new part is not zeroed. */
void *Arena_grow(Arena *arena, void *old, size_t old_size, size_t size);
/* Gives a large allocation back early. */
void Arena_release(Arena *arena, void *old, size_t size);
/* Gives an array of indices, each NONE. */
uint32_t *Arena_nones(Arena *arena, size_t count);

#define NEW(arena, Type) ((Type *)Arena_alloc(arena, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) ((Type *)Arena_alloc(arena, sizeof(Type) * (size_t)(count)))

#endif

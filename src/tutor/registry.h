/* A list of methods, and finding one in it by its name. src/topics/methods.c has the program's. */
#ifndef LRTUTOR_TUTOR_REGISTRY_H
#define LRTUTOR_TUTOR_REGISTRY_H

#include "model/construction.h"
#include "read/text/phrase.h"

typedef struct {
    const Method *const *methods; /* in the order of the menu */
    uint32_t count;
    uint32_t task_count;  /* of those that follow them in the list, which only %task can name */
    uint32_t other_count; /* of those that follow again, which need more than a grammar */
    const char *usual;    /* the key of the method for a file that names none */
    const char *cheapest; /* and of the one to fall back on when a method meets a limit */
} Registry;

static inline uint32_t Registry_size(const Registry *registry) {
    return registry->count + registry->task_count + registry->other_count;
}

const Method *Registry_find(const Registry *registry, const char *key);

/* Gives the place of a method, which must be in the registry. */
uint32_t Registry_index(const Registry *registry, const Method *method);

/* False for what only %task can name. */
bool Registry_is_listed(const Registry *registry, const Method *method);

/* Gives the keys of all methods, or of those for which exercises can be made. */
Strings Registry_keys(Arena *arena, const Registry *registry, bool with_recipe);

/* Lists the same keys for a message, with "lr1 to lr4" for three or more in a row. */
const char *Registry_choices(Arena *arena, const Registry *registry, bool with_recipe);

/* Gives the keys of the phases of all methods, each once, in the order in which they are met. */
Strings Registry_phase_keys(Arena *arena, const Registry *registry);

/* Takes "lalr1", "LALR(1)", "lalr" and the like. Gives NULL after reporting any other text. */
const Method *Registry_read(const Registry *registry, Phrase name, Diagnostics *diagnostics);

#endif

#include "model/catalog.h"

Catalog *Catalog_new(Arena *arena, const Grammar *g, BuildOptions options) {
    Catalog *catalog = NEW(arena, Catalog);
    *catalog = (Catalog){.arena = arena, .g = g, .options = options};
    return catalog;
}

typedef struct {
    Catalog *catalog;
    Method method;
} BuildJob;

static void build(Arena *arena, void *argument) {
    const BuildJob *job = argument;
    Catalog *catalog = job->catalog;
    catalog->built[Method_index(job->method)] =
        Construction_build(arena, catalog->g, job->method, catalog->options);
}

const Construction *Catalog_get(Catalog *catalog, Method method, Stop *stop) {
    uint32_t index = Method_index(method);
    *stop = catalog->refused[index];
    if (!catalog->built[index] && *stop == STOP_NONE)
        *stop = Arena_try(catalog->arena, build, &(BuildJob){catalog, method});
    if (*stop != STOP_CANCELLED)
        catalog->refused[index] = *stop;
    return catalog->built[index];
}

const Construction *Catalog_try(Catalog *catalog, Method method) {
    Stop stop = STOP_NONE;
    const Construction *c = Catalog_get(catalog, method, &stop);
    if (stop == STOP_CANCELLED)
        Budget_stop(Arena_budget(catalog->arena), stop);
    return c;
}

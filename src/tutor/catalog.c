#include "tutor/catalog.h"

#include "tutor/method.h"

Catalog *Catalog_new(Arena *arena, const Registry *registry, const Grammar *g,
                     BuildOptions options) {
    Catalog *catalog = NEW(arena, Catalog);
    *catalog = (Catalog){arena, registry, g, options,
                         NEW_ARRAY(arena, CatalogEntry, Registry_size(registry))};
    return catalog;
}

typedef struct {
    Catalog *catalog;
    const Method *method;
} BuildJob;

static void build(Arena *arena, void *argument) {
    const BuildJob *job = argument;
    Catalog *catalog = job->catalog;
    Catalog_entry(catalog, job->method)->built =
        Method_build(arena, job->method, catalog->g, catalog->options);
}

const Construction *Catalog_get(Catalog *catalog, const Method *method, Stop *stop) {
    CatalogEntry *entry = Catalog_entry(catalog, method);
    *stop = entry->refused;
    if (!entry->built && *stop == STOP_NONE)
        *stop = Arena_try(catalog->arena, build, &(BuildJob){catalog, method});
    if (*stop != STOP_CANCELLED)
        entry->refused = *stop;
    return entry->built;
}

const Construction *Catalog_try(Catalog *catalog, const Method *method) {
    Stop stop = STOP_NONE;
    const Construction *c = Catalog_get(catalog, method, &stop);
    if (stop == STOP_CANCELLED)
        Budget_stop(Arena_budget(catalog->arena), stop);
    return c;
}

/* The constructions of one grammar, each built when it is first asked for. */
#ifndef LRTUTOR_TUTOR_CATALOG_H
#define LRTUTOR_TUTOR_CATALOG_H

#include "model/conflicts/explanation.h"
#include "tutor/registry.h"

typedef struct {
    const Construction *built; /* NULL until it is asked for */
    Stop refused;              /* the limit that building it met */
    Explainer *explainer;      /* NULL until one of its conflicts is explained */
} CatalogEntry;

typedef struct {
    Arena *arena;
    const Registry *registry;
    const Grammar *g;
    BuildOptions options;
    CatalogEntry *entries; /* one for each method of the registry */
} Catalog;

static inline CatalogEntry *Catalog_entry(const Catalog *catalog, const Method *method) {
    return &catalog->entries[Registry_index(catalog->registry, method)];
}

Catalog *Catalog_new(Arena *arena, const Registry *registry, const Grammar *g,
                     BuildOptions options);
/* Gives the construction, and builds it if need be. Gives NULL, with the reason in `stop`, if a
 * limit is met or the user cancels. */
const Construction *Catalog_get(Catalog *catalog, const Method *method, Stop *stop);
/* Does the same within an attempt. It gives NULL at a limit, while cancelling abandons the attempt
 * too. */
const Construction *Catalog_try(Catalog *catalog, const Method *method);

#endif

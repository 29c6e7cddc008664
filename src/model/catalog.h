/* The constructions of one grammar, each built when it is first asked for. */
#ifndef LRTUTOR_MODEL_CATALOG_H
#define LRTUTOR_MODEL_CATALOG_H

#include "model/construction.h"

typedef struct {
    Arena *arena;
    const Grammar *g;
    BuildOptions options;
    const Construction *built[METHOD_COUNT];
    Stop refused[METHOD_COUNT];
} Catalog;

Catalog *Catalog_new(Arena *arena, const Grammar *g, BuildOptions options);
/* NULL, with the reason in `stop`, if a limit was met or the user cancelled. */
const Construction *Catalog_get(Catalog *catalog, Method method, Stop *stop);
/* For use within an attempt: NULL at a limit, while cancelling abandons the attempt too. */
const Construction *Catalog_try(Catalog *catalog, Method method);

#endif

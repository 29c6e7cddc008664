/* Explains a conflict, and looks for the weakest method in which it is gone. */
#ifndef LRTUTOR_TOPICS_CONFLICTS_CURE_H
#define LRTUTOR_TOPICS_CONFLICTS_CURE_H

#include "tutor/catalog.h"
#include "tutor/method.h"

const Method *Cure_stronger(const Catalog *catalog, const Method *method);

/* The construction must be one of the catalog's. Gives NULL, with the reason in `stop`, at a limit.
 */
const Explanation *Cure_explain(Arena *arena, Catalog *catalog, const Construction *c, Cell cell,
                                Stop *stop);

#endif

/* Explains a conflict, and looks for the weakest method in which it is gone. */
#ifndef LRTUTOR_TOPICS_CONFLICTS_CURE_H
#define LRTUTOR_TOPICS_CONFLICTS_CURE_H

#include "tutor/catalog.h"
#include "tutor/method.h"

const Method *Cure_stronger(const Catalog *catalog, const Method *method);

#endif

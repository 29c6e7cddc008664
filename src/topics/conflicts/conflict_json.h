/* The explanations of a table's conflicts as JSON. */
#ifndef LRTUTOR_TOPICS_CONFLICTS_CONFLICT_JSON_H
#define LRTUTOR_TOPICS_CONFLICTS_CONFLICT_JSON_H

#include "present/json.h"
#include "present/view.h"

/* Writes the member "explanations". Gives the limit that it met, if any. */
Stop ConflictJson_write(Json *j, const View *v);

#endif

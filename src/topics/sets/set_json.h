/* FIRST and FOLLOW as JSON. */
#ifndef LRTUTOR_TOPICS_SETS_SET_JSON_H
#define LRTUTOR_TOPICS_SETS_SET_JSON_H

#include "present/json.h"

void SetJson_sets(Json *j, const Construction *c, const char *name, const Passes *passes);

/* Goes by the additions, since there can be as many passes as nonterminals. */
void SetJson_follow_passes(Json *j, const Construction *c);

#endif

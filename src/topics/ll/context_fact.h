/* A context of full LL(k), as a fact. */
#ifndef LRTUTOR_TOPICS_LL_CONTEXT_FACT_H
#define LRTUTOR_TOPICS_LL_CONTEXT_FACT_H

#include "model/ll/contexts.h"
#include "present/view.h"

/* Gives what a link follows from: the context that it leaves, and its production. */
Facts ContextFact_behind(const View *v, LinkId id);

/* Its id is the context. */
extern const FactKind CONTEXT_FACT;

#endif

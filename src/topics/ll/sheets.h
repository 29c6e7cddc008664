/* The pictures of SELECT and of the contexts. */
#ifndef LRTUTOR_TOPICS_LL_SHEETS_H
#define LRTUTOR_TOPICS_LL_SHEETS_H

#include "model/ll/contexts.h"
#include "present/sheet.h"
#include "present/view.h"

/* Shows the contexts that are found by the view's step, with or without their right sides. */
Sheet *ContextSheet_make(const View *v, bool with_sides);

/* Its id is the production, and its member a string of the set. */
extern const FactKind SELECT_FACT;

/* The whole sheet also has FIRST of each right side, and what alternatives share. */
Sheet *SelectSheet_make(const View *v, bool is_whole);

/* Gives what a link follows from: the context that it leaves, and its production. */
Facts ContextFact_behind(const View *v, LinkId id);

/* Its id is the context. */
extern const FactKind CONTEXT_FACT;

#endif

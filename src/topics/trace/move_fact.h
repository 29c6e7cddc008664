/* A move of a parse, as a fact that follows from the entries of the table. */
#ifndef LRTUTOR_TOPICS_TRACE_MOVE_FACT_H
#define LRTUTOR_TOPICS_TRACE_MOVE_FACT_H

#include "present/view.h"

/* Its id is the move, and its member the number of the parse in its task. */
extern const FactKind MOVE_FACT;

/* Gives what a step of a parse adds: its move. */
Facts MoveFact_added(const View *v, Step step);
/* These two serve any fact whose id is a step of a parse, and whose member is the parse. */
TaskStep MoveFact_birth(const View *v, Fact fact);
Line MoveFact_statement(const View *v, Fact fact);

#endif

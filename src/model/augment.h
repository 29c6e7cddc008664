/* The history of the grammar itself: its EBNF is expanded, and it is augmented. */
#ifndef LRTUTOR_MODEL_AUGMENT_H
#define LRTUTOR_MODEL_AUGMENT_H

#include "grammar/grammar.h"
#include "model/history/history.h"

/* The fact is the index of the expansion in the grammar's draft. */
extern const StepKind STEP_EBNF;

/* Production 0 is added. */
extern const StepKind STEP_AUGMENT;

void Augment_record(History *history, const Grammar *g, bool augments);

#endif

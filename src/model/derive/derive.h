/* The trees of a sentence or a sentential form, in any grammar, with a history that derives each.
 */
#ifndef LRTUTOR_MODEL_DERIVE_DERIVE_H
#define LRTUTOR_MODEL_DERIVE_DERIVE_H

#include "model/earley/chart.h"
#include "model/parse/parse.h"

enum { DEFAULT_MAX_TREES = 20 };

/* In each of these steps the cause is the number of the tree. This one has only its root. */
extern const StepKind STEP_ROOT;

/* The fact is the place of the production in the derivation. */
extern const StepKind STEP_LEFTMOST;

extern const StepKind STEP_RIGHTMOST;

/* The same for a tree that has neither of those derivations. It is taken from the left. */
extern const StepKind STEP_ANY_ORDER;
extern const StepKind STEP_PHRASES;

/* Sets the tree beside the one before it. */
extern const StepKind STEP_PARTING;

bool Derive_has_nonterminal(const Grammar *g, Symbols form);

/* Sets the outcome from the chart, with at most that many trees or else with the error. */
void Derive_read_chart(Parse *parse, const Chart *chart, uint32_t most_trees);

/* Gives a parse with its outcome and trees, but without steps. */
Parse *Derive_find(Arena *arena, const Grammar *g, Symbols form, uint32_t most_trees);

/* Derives each tree of the parse, as the next phase of its history. */
void Derive_record(Parse *parse);

const Parse *Derive_run(Arena *arena, const Construction *c, ParseRequest request);

#endif

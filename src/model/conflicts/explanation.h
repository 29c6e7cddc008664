/* What is behind a conflict: examples, an ambiguity, and the method in which it is gone. */
#ifndef LRTUTOR_MODEL_CONFLICTS_EXPLANATION_H
#define LRTUTOR_MODEL_CONFLICTS_EXPLANATION_H

#include "model/catalog.h"
#include "model/parse/parse.h"

/* A whole sentence with a parse that takes one action of the cell. */
typedef struct {
    EntryId entry;
    const Parse *parse; /* NULL if no sentence has such a parse */
    uint32_t move;      /* of the parse: where it meets the conflict */
} Example;

typedef enum { LL_FIRST_FIRST, LL_FIRST_FOLLOW, LL_LEFT_RECURSION } LlCause;

typedef struct {
    const Construction *c;
    Cell cell;
    VEC(Example) examples; /* one for each action */
    bool ambiguous;
    Example readings[2];      /* of one sentence, if so */
    uint32_t most_pairs;      /* of the search for them, in pairs of partial trees */
    const Construction *cure; /* the weakest method without this conflict, or NULL */
    Indices cure_rows;        /* that match this conflict's row */
    bool cure_undecided;      /* some method met a limit before one was found */
    Method undecided;
    LlCause ll_cause;
    Indices recursion; /* the witness of LL_LEFT_RECURSION */
} Explanation;

/* Holds what the conflicts of one table have in common. */
typedef struct Explainer Explainer;

Explainer *Explainer_new(Arena *arena, Catalog *catalog, const Construction *c);
/* Both must be called within an attempt. */
const Explanation *Explainer_explain(Arena *arena, Explainer *explainer, Cell cell);

#endif

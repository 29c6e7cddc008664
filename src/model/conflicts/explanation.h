/* What is behind a conflict: examples, an ambiguity, and the method in which it is gone. */
#ifndef LRTUTOR_MODEL_CONFLICTS_EXPLANATION_H
#define LRTUTOR_MODEL_CONFLICTS_EXPLANATION_H

#include "model/conflicts/ancestors.h"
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
    AncestorSearch search;
    VEC(Example) examples; /* one for each action */
    bool ambiguous;
    Example readings[2];      /* of one sentence, if so */
    uint32_t most_pairs;      /* of the search for them, in pairs of partial trees */
    const Construction *cure; /* the weakest method without this conflict, or NULL */
    Indices cure_rows;        /* that match this conflict's row */
    const Method *undecided;  /* whose table met a limit before a cure was found, or NULL */
    LlCause ll_cause;
    Indices recursion; /* the witness of LL_LEFT_RECURSION */
} Explanation;

/* Holds what the conflicts of one table have in common. Use it only within an attempt. */
typedef struct Explainer Explainer;

/* Prepares to explain the conflicts of the construction's table. */
Explainer *Explainer_new(Arena *arena, const Construction *c);

/* Looks for one sentence with two trees whose parses part in the cell. */
void Explainer_find_ambiguity(Arena *arena, const Explainer *e, Explanation *x);

/* Finds an example for each action of the cell. The ambiguity and the cure are left open. */
Explanation *Explainer_begin(Arena *arena, const Explainer *e, Cell cell);

/* Takes the other table for the cure if none of its matching rows has a conflict under a
 * lookahead that begins like ours. */
void Explainer_try_cure(Arena *arena, Explainer *e, Explanation *x, const Construction *other);

/* Counts the actions that are right for some sentence. */
uint32_t Explanation_real_actions(const Explanation *x);

/* True if no amount of lookahead can remove the conflict. */
bool Explanation_is_incurable(const Explanation *x);

#endif

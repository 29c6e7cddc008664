/* The contexts of full LL(k). Where the strong table has one FOLLOW set for a nonterminal, the full
 * one takes each place where it stands with its local follow set: what can come after it just
 * there. See Aho and Ullman, The Theory of Parsing, Translation, and Compiling, section 5.1. */
#ifndef LRTUTOR_MODEL_LL_CONTEXTS_H
#define LRTUTOR_MODEL_LL_CONTEXTS_H

#include "model/sets/first.h"

typedef uint32_t ContextId;
typedef uint32_t LinkId;

typedef struct {
    SymbolId symbol;
    SetId follow;
    uint32_t number; /* among the contexts of its nonterminal, from 1 */
    LinkId origin;   /* by which it was first reached; NONE for the start symbol's */
    StepId born;
} Context;

/* In the context `from`, the nonterminal after the core's dot stands in the context `to`. */
typedef struct {
    ContextId from;
    CoreId core;
    ContextId to;
    StepId born;
} Link;

typedef struct {
    const First *first;
    VEC(Context) list;
    VEC(Link) links;
    Pool numbers;     /* of each pair of a nonterminal and a follow set */
    uint32_t *counts; /* by nonterminal: how many contexts it has */
} Contexts;

extern const StepKind STEP_START_CONTEXT;

/* The fact is a link to a new context. */
extern const StepKind STEP_CONTEXT_NEW;

/* The fact is a link to a context that is there already. */
extern const StepKind STEP_CONTEXT_KNOWN;

/* Gives the context of the nonterminal after the core's dot, or NONE if nothing can follow it. */
ContextId Contexts_below(const Contexts *contexts, ContextId from, CoreId core);

/* Gives just the context of the start symbol, in a new phase of the history. */
Contexts *Contexts_begin(History *history, const First *first);

/* Links the context to that of each nonterminal on the right sides of its own. */
void Contexts_expand(Contexts *contexts, History *history, ContextId from);

/* Finds all contexts that can be reached, as the next phase of the history. */
const Contexts *Contexts_compute(History *history, const First *first);

#endif

/* Finds the sets of a task among those on the paper: by their name, or else by their members. */
#ifndef LRTUTOR_TOPICS_FINDING_SET_FINDING_H
#define LRTUTOR_TOPICS_FINDING_SET_FINDING_H

#include "present/marking/finder.h"

/* The sets of one kind that a task asks for. */
typedef struct {
    SetKind kind;
    Range subjects;
    const Parts *right; /* by subject */
} WantedSets;

/* Sets the part's `sets`. With `rival`, sets without a name must be more like `wanted` than that.
 */
void SetFinding_find(Finder *f, const View *v, WorkPart *part, WantedSets wanted,
                     const WantedSets *rival);

/* Sets the part's `sets` to those of the contexts, by context; each gets the written one of its
 * nonterminal that is most like it. */
void SetFinding_find_contexts(Finder *f, const View *v, WorkPart *part);

#endif

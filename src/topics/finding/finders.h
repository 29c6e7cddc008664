/* The finders of the usual parts. Each takes lines of the paper, and fills in the value of its
 * part. */
#ifndef LRTUTOR_TOPICS_FINDING_FINDERS_H
#define LRTUTOR_TOPICS_FINDING_FINDERS_H

#include "present/marking/finder.h"

/* Sets the part's `collections`. Tasks with the same states may share one. */
void ItemFinding_find(Finder *f, const View *v, WorkPart *part);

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

/* Gives the numbers of the productions, if they all differ from the notation's by this much. */
Indices TableFinding_shifted_numbers(const View *v, int shift);

/* Takes these numbers for the student's, and says so unless they are the notation's. */
void TableFinding_adopt_numbers(Finder *f, const View *v, Indices numbers);

void TableFinding_find(Finder *f, const View *v, WorkPart *part);

/* Gives the rows of the task's lines that are a trace of the view's sentence, or NULL. */
const TraceBlock *TraceFinding_block(const Finder *f, const View *v);

/* Sets the part's `trace`. `words` are those of the method's own moves, or NULL. */
void TraceFinding_find(Finder *f, const View *v, WorkPart *part, const MoveWords *words);

void TraceFinding_find_derivations(Finder *f, const View *v, WorkPart *part);

/* What the finders share with the forms. */

/* Reads a set. Where the notation has a column for nullability, FIRST needs no empty string. */
WrittenSet SetFinding_read(const View *v, Writing s, SetStatements all, const SetStatement *set,
                           Parts right);
/* Sets the part's value, and gives the statement that each context is paired with, or NONE. */
Indices SetFinding_pair_contexts(const View *v, Writing s, SetStatements written, WorkPart *part);
/* Gives each row of a full LL table the number of the context that it is most like. */
void TableFinding_match_contexts(const View *v, const WrittenTable *table);

#endif

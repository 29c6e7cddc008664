/* Sets of words that are all equally long, however many they are.
 *
 * A set is a list of edges: each first letter, with the set of what follows it. Equal sets have one
 * number, so this is a minimal acyclic automaton, and comparing two sets costs nothing. Union and
 * concatenation remember their results, as in Bryant's decision diagrams (IEEE Transactions on
 * Computers 35, 1986). They recurse once for each letter of a word. */
#ifndef LRTUTOR_MODEL_LANGUAGE_WORD_SETS_H
#define LRTUTOR_MODEL_LANGUAGE_WORD_SETS_H

#include "base/pool.h"

typedef uint32_t WordSetId;

enum { NO_WORDS, EMPTY_WORD };

/* The results of one operation, by its two operands. */
typedef struct {
    Pool operands;
    Indices results;
} Results;

typedef struct {
    uint32_t letter;
    WordSetId rest;
} WordEdge;

typedef struct {
    Pool lists;
    VEC(uint64_t) sizes; /* by set; UINT64_MAX stands for any more */
    VEC(WordEdge) drafts;
    Results unions;
    Results concatenations;
    uint64_t work_left; /* once it is 0, the results are void */
} WordSets;

WordSets *WordSets_new(Arena *arena, uint64_t work);

void WordSets_spend(WordSets *w, uint64_t work);

WordSetId WordSets_letter(WordSets *w, uint32_t letter);

WordSetId WordSets_union(WordSets *w, WordSetId a, WordSetId b);

WordSetId WordSets_concat(WordSets *w, WordSetId a, WordSetId b);

/* Finds the first word of `a` that `b` lacks. Gives false if there is none. */
bool WordSets_find_difference(Arena *arena, WordSets *w, WordSetId a, WordSetId b, Indices *word);

/* Gives the word that has this place in the set, from 0. */
Indices WordSets_word(Arena *arena, const WordSets *w, WordSetId set, uint64_t place);

#endif

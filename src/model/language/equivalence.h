/* Compares the languages of two grammars. That cannot be decided in general, so there are three
 * answers: a sentence that only one derives, a proof, or how far the search went. */
#ifndef LRTUTOR_MODEL_LANGUAGE_EQUIVALENCE_H
#define LRTUTOR_MODEL_LANGUAGE_EQUIVALENCE_H

#include "model/parse/parse.h"

typedef enum {
    LANGUAGES_DIFFER,
    LANGUAGES_ALIKE,
    LANGUAGES_FINITE,
    LANGUAGES_UNDECIDED
} LanguageVerdict;

/* A sentence that one grammar derives and the other does not, as each of them parses it. */
typedef struct {
    const Parse *own;   /* NULL if none was found */
    const Parse *other; /* NULL if the other lacks one of the terminals */
    SymbolId lacked;    /* that terminal, or NONE */
} Witness;

typedef struct {
    uint64_t sentences[2]; /* UINT64_MAX stands for any more */
    bool is_same;
} LengthCount;

typedef struct {
    const Grammar *grammars[2];
    LanguageVerdict verdict;  /* ALIKE and FINITE are the two proofs that they are the same */
    VEC(LengthCount) lengths; /* that were compared in full, from 0 on */
    uint32_t longer;          /* how many longer sentences were tried */
    Witness only[2];
} Equivalence;

static inline bool Equivalence_is_proved(const Equivalence *e) {
    return e->verdict == LANGUAGES_ALIKE || e->verdict == LANGUAGES_FINITE;
}

static inline uint32_t Equivalence_up_to(const Equivalence *e) {
    return MAX(e->lengths.count, 1) - 1;
}

/* It must be called within an attempt. */
const Equivalence *Equivalence_check(Arena *arena, const Grammar *first, const Grammar *second);

#endif

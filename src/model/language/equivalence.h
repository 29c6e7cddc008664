/* Compares the languages of two grammars. That cannot be decided in general, so there are three
 * answers: a sentence that only one derives, a proof, or how far the search went. */
#ifndef LRTUTOR_MODEL_LANGUAGE_EQUIVALENCE_H
#define LRTUTOR_MODEL_LANGUAGE_EQUIVALENCE_H

#include "model/language/short_sentences.h"
#include "model/parse/parse.h"

typedef enum {
    LANGUAGES_DIFFER,
    LANGUAGES_ALIKE,
    LANGUAGES_FINITE,
    LANGUAGES_REGULAR,
    LANGUAGES_UNDECIDED
} LanguageVerdict;

/* A sentence that one grammar derives and the other does not, as each of them parses it. */
typedef struct {
    const Parse *own;   /* NULL if none was found */
    const Parse *other; /* NULL if the other is described, or lacks one of the terminals */
    SymbolId lacked;    /* that terminal, or NONE */
    /* Against a description: a production without which the grammar loses this sentence, but no
     * word of the language. NONE if there is none. */
    ProductionId culprit;
} Witness;

typedef struct {
    uint64_t sentences[2]; /* UINT64_MAX stands for any more */
    bool is_same;
} LengthCount;

typedef struct {
    const Grammar *grammars[2];
    const SetNotation *described[2]; /* in place of that grammar, or NULL */
    LanguageVerdict verdict;  /* ALIKE, FINITE and REGULAR are the proofs that they are the same */
    VEC(LengthCount) lengths; /* that were compared in full, from 0 on */
    uint32_t longer;          /* how many longer sentences were tried */
    Witness only[2];
} Equivalence;

static inline bool Equivalence_is_proved(const Equivalence *e) {
    return e->verdict != LANGUAGES_DIFFER && e->verdict != LANGUAGES_UNDECIDED;
}

static inline uint32_t Equivalence_up_to(const Equivalence *e) {
    return MAX(e->lengths.count, 1) - 1;
}

/* A quick search is fit to follow each key that is typed. */
typedef enum { SEARCH_QUICK, SEARCH_THOROUGH } Thoroughness;

/* It must be called within an attempt. */
const Equivalence *Equivalence_of(Arena *arena, LanguageSource first, LanguageSource second,
                                  Thoroughness thoroughness);

static inline const Equivalence *Equivalence_check(Arena *arena, const Grammar *first,
                                                   const Grammar *second) {
    return Equivalence_of(arena, (LanguageSource){first, NULL}, (LanguageSource){second, NULL},
                          SEARCH_THOROUGH);
}

/* Gives the first of the compared lengths at which that grammar is ambiguous, or NONE. */
uint32_t Equivalence_ambiguous_length(Arena *arena, const Equivalence *e, int side);

#endif

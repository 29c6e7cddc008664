/* All the sentences of a grammar, length by length. */
#ifndef LRTUTOR_MODEL_LANGUAGE_SHORT_SENTENCES_H
#define LRTUTOR_MODEL_LANGUAGE_SHORT_SENTENCES_H

#include "grammar/grammar.h"
#include "grammar/set_notation.h"
#include "model/language/word_sets.h"

/* The longest sentence that a language counts as finite with. */
enum { LONGEST_OF_FINITE = 200 };

/* A language, by a grammar or by a description. With a description, `g` only names the letters. */
typedef struct {
    const Grammar *g;
    const SetNotation *described; /* or NULL */
} LanguageSource;

static inline LanguageSource LanguageSource_described(const SetNotation *described) {
    return (LanguageSource){described->all_words, described};
}

typedef struct {
    const Grammar *g;
    const SetNotation *described;
    WordSets *words;
    const uint32_t *letters; /* by terminal */
    Indices productions;     /* the useful ones */
    /* By length, what each symbol derives, and what the symbols after each dot do. */
    VEC(WordSetId *) of_symbols;
    VEC(WordSetId *) of_rests;
} ShortSentences;

/* Without `letters`, each terminal is its own letter. */
ShortSentences ShortSentences_begin(Arena *arena, LanguageSource source, WordSets *words,
                                    const uint32_t *letters);

/* Gives the sentences of the next length, from 0 on. They count only if there is work left. */
WordSetId ShortSentences_next(Arena *arena, ShortSentences *s);

/* Gives the length of the longest sentence, or NONE if that is beyond LONGEST_OF_FINITE. */
uint32_t ShortSentences_longest(Arena *arena, const ShortSentences *s);

typedef struct {
    VEC(Symbols) list;
    bool is_whole;    /* the language has no other sentence */
    uint32_t lengths; /* how many were gone through, from 0 on */
} FirstSentences;

/* Lists the shortest sentences. They are fewer than `count` if the language or the work ends. */
FirstSentences ShortSentences_first(Arena *arena, LanguageSource source, uint32_t count,
                                    uint64_t work);

#endif

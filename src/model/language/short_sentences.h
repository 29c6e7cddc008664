/* All the sentences of a grammar, length by length. */
#ifndef LRTUTOR_MODEL_LANGUAGE_SHORT_SENTENCES_H
#define LRTUTOR_MODEL_LANGUAGE_SHORT_SENTENCES_H

#include "grammar/grammar.h"
#include "model/language/word_sets.h"

/* The longest sentence that a language counts as finite with. */
enum { LONGEST_OF_FINITE = 200 };

typedef struct {
    const Grammar *g;
    WordSets *words;
    const uint32_t *letters; /* by terminal */
    Indices productions;     /* the useful ones */
    /* By length, what each symbol derives, and what the symbols after each dot do. */
    VEC(WordSetId *) of_symbols;
    VEC(WordSetId *) of_rests;
} ShortSentences;

ShortSentences ShortSentences_begin(Arena *arena, const Grammar *g, WordSets *words,
                                    const uint32_t *letters);

/* Gives the sentences of the next length, from 0 on. They count only if there is work left. */
WordSetId ShortSentences_next(Arena *arena, ShortSentences *s);

/* Gives the length of the longest sentence, or NONE if that is beyond LONGEST_OF_FINITE. */
uint32_t ShortSentences_longest(Arena *arena, const ShortSentences *s);

#endif

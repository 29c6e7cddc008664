/* A piece of text together with the place where it was written. */
#ifndef LRTUTOR_READ_TEXT_PHRASE_H
#define LRTUTOR_READ_TEXT_PHRASE_H

#include "base/diagnostics.h"

/* Some text, and where it was written. */
typedef struct {
    const char *text;
    Place place;
} Phrase;

typedef VEC(Phrase) Phrases;

/* The part of a phrase from `at` on, without the spaces in front. */
Phrase Phrase_from(Phrase phrase, const char *at);
/* The phrase up to `end`, without the spaces behind. */
Phrase Phrase_until(Arena *arena, Phrase phrase, const char *end);
/* The words of a list, between spaces or commas, without their quotes. */
Phrases Phrase_words(Arena *arena, Phrase phrase, const char *separators);

/* Gives the first word, and puts what follows it in `rest`. */
Phrase Phrase_first_word(Arena *arena, Phrase phrase, Phrase *rest);

#endif

/* Typed text to a string of a grammar's symbols: split at spaces, then by the symbols' names. */
#ifndef LRTUTOR_READ_SENTENCE_H
#define LRTUTOR_READ_SENTENCE_H

#include "grammar/grammar.h"
#include "read/text/phrase.h"

enum { MAX_TOKENS = 100000 };

typedef enum {
    SENTENCE_TERMINALS, /* an end marker at the end is dropped */
    SENTENCE_SYMBOLS,   /* nonterminals too */
    SENTENCE_LOOKAHEAD, /* terminals and the end marker */
} SentenceKind;

typedef struct {
    const Grammar *g;
    const char *end;   /* how the notation writes the end marker */
    const char *empty; /* and the empty string */
    SentenceKind kind;
} SentenceSyntax;

/* False if there are errors. */
bool Sentence_read(Arena *arena, SentenceSyntax syntax, Phrase phrase, Symbols *symbols,
                   Diagnostics *diagnostics);

#endif

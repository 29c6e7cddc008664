/* The rules of a scanner: from %lex and %skip beside a grammar, or from a file for flex. */
#ifndef LRTUTOR_READ_REGULAR_TOKEN_RULES_H
#define LRTUTOR_READ_REGULAR_TOKEN_RULES_H

#include "grammar/regular/subject.h"
#include "read/text/phrase.h"

typedef struct {
    const char *name; /* NULL for text that is passed over */
    Phrase pattern;
} WrittenToken;

typedef VEC(WrittenToken) WrittenTokens;

/* The grammar's other terminals stand for themselves, and come first. `g` may be NULL. These two
 * give NULL if there are errors. */
const TokenRules *TokenRules_of_lines(Arena *arena, WrittenTokens written, const Grammar *g,
                                      Diagnostics *diagnostics);
const TokenRules *TokenRules_of_flex(Arena *arena, const char *file, const char *text,
                                     Diagnostics *diagnostics);

#endif

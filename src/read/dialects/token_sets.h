/* ANTLR's sets of tokens in a parser rule: the complement ~(A | B), and the wildcard. */
#ifndef LRTUTOR_READ_DIALECTS_TOKEN_SETS_H
#define LRTUTOR_READ_DIALECTS_TOKEN_SETS_H

#include "read/dialects/cursor.h"

/* A token of the lexer that reaches the parser. */
typedef struct {
    const char *name;
    const char *literal; /* that is all of its rule, or NULL */
} LexerToken;

typedef VEC(LexerToken) LexerTokens;

/* Puts the tokens that they stand for, as a group of alternatives, in place of the operators ~ and
 * . in the rules. */
void TokenSets_expand(Cursor *c, LexerTokens lexer);

#endif

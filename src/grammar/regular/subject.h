/* What a file may hold in place of a grammar or beside it: an expression, a machine, token rules,
 * semantic rules. */
#ifndef LRTUTOR_GRAMMAR_REGULAR_SUBJECT_H
#define LRTUTOR_GRAMMAR_REGULAR_SUBJECT_H

#include "base/text.h"
#include "grammar/attributes.h"
#include "grammar/regular/thompson.h"

typedef struct {
    const char *text; /* as it was understood */
    Regex regex;      /* its last node is the root */
    const Thompson *thompson;
} Expression;

typedef struct {
    const char *name; /* NULL for text that is passed over */
    const char *pattern;
    Place place;
} TokenRule;

/* Characters that no pattern tells apart are one letter. */
typedef struct {
    VEC(TokenRule) rules; /* the earlier wins */
    Indices starts;       /* the first character of each stretch of characters, in order */
    Indices letters;      /* by stretch; NONE for those that no pattern has */
    const Machine *nfa;
} TokenRules;

/* Any of these may be NULL. */
typedef struct {
    const Expression *expression;
    const Machine *machine; /* as it was written, or the expression's NFA */
    const TokenRules *tokens;
    const Definition *definition;
} Subjects;

static inline Letter TokenRules_letter(const TokenRules *tokens, Rune rune) {
    return tokens->letters.at[Indices_rank(&tokens->starts, rune + 1) - 1];
}

#endif

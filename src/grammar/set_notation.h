/* A language as an exercise sheet describes it, such as {a^i b^j | i > j >= 0}.
 *
 * It is a union of clauses. A clause has a pattern and a condition, both trees of terms, and stands
 * for the words that the pattern spells for all values of the variables that meet the condition. */
#ifndef LRTUTOR_GRAMMAR_SET_NOTATION_H
#define LRTUTOR_GRAMMAR_SET_NOTATION_H

#include "grammar/grammar.h"

typedef uint32_t TermId;

typedef enum {
    /* These are words. */
    TERM_EMPTY,
    TERM_LETTER, /* `value` is a terminal of `all_words` */
    TERM_WORD,   /* `value` is a variable of the clause */
    TERM_CONCAT,
    TERM_POWER,
    TERM_REVERSE,
    /* These are numbers. */
    TERM_CONSTANT,
    TERM_NUMBER, /* `value` is a variable of the clause */
    TERM_PLUS,
    TERM_MINUS,
    TERM_TIMES,
    TERM_MOD,
    TERM_LENGTH,
    TERM_COUNT, /* of the letter `value` */
    /* These are true or false. `value` is a set of orders. */
    TERM_COMPARE,
    TERM_COMPARE_WORDS,
    TERM_AND,
    TERM_OR,
} TermKind;

enum { ORDER_LESS = 1, ORDER_EQUAL = 2, ORDER_GREATER = 4 };

typedef struct {
    TermKind kind;
    uint32_t value;
    TermId left; /* either operand may be NONE */
    TermId right;
    const char *text;
} SetTerm;

/* A number from 0 on, or a word over some letters. */
typedef struct {
    const char *name;
    Symbols letters; /* empty for a number */
    uint32_t least;  /* of the number, or of the word's length */
} SetVariable;

typedef struct {
    TermId pattern;
    TermId condition; /* or NONE */
    VEC(SetVariable) variables;
} SetClause;

typedef struct {
    const char *text; /* as it was understood, in a spelling that reads back */
    VEC(SetTerm) terms;
    VEC(SetClause) clauses;
    const Grammar *all_words; /* it derives every word over the letters */
} SetNotation;

#endif

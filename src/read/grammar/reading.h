/* The stages of the grammar reader, and what they hand on to each other.
 *
 *   bytes -> text -> lines -> rules -> chunks -> symbols -> Draft
 *
 * Each convention (arrow, terminator, spacing, the empty string) is decided once, by the stage
 * that owns it, from the evidence of the whole file. */
#ifndef LRTUTOR_READ_GRAMMAR_READING_H
#define LRTUTOR_READ_GRAMMAR_READING_H

#include "read/grammar/exercise.h"

/* A part of a rule's right side that lies on one line. */
typedef struct {
    Phrase phrase;
    bool after_bar; /* the layout, not a bar, makes it a new alternative */
} Piece;

typedef enum {
    TOKEN_BARE,
    TOKEN_QUOTED,
    TOKEN_ANGLED,
    TOKEN_BAR,
    TOKEN_EMPTY,
    TOKEN_PREC,     /* its text is the name after %prec */
    TOKEN_OPERATOR, /* of EBNF */
} TokenKind;

typedef struct {
    TokenKind kind;
    const char *text;
    Place place;
} Token;

typedef VEC(Token) Tokens;

typedef struct {
    Token lhs;
    uint32_t number; /* as written, or NONE */
    VEC(Piece) pieces;
    Tokens rhs;
} WrittenRule;

typedef struct {
    Arena *arena;
    const char *file;
    Diagnostics *diagnostics;
    ReadOptions options;
    bool strict; /* the file says "%symbols spaced": it is in the native format, and means it */
    Exercise *exercise;
    Draft *draft;
    uint32_t precedence_levels;
    Phrase start;
    Place augmented;
    Phrases tokens;       /* by %token or a precedence line */
    Phrases terminals;    /* by a header */
    Phrases nonterminals; /* likewise */
    Phrases lines;        /* without comments, markup and directives; blank ones are kept */
    const char *arrow;    /* a weak one; "" if rules have none; NULL for any of ARROWS */
    VEC(WrittenRule) rules;
    Pool left_sides;
    Pool angled_left_sides;
    Pool declared; /* the names of tokens and terminals */
} Reading;

void Reading_guess(Reading *r, const char *overrule, const char *format, ...) PRINTF_LIKE(3, 4);

static inline bool Reading_is_left_side(const Reading *r, const char *name) {
    return Pool_find_text(&r->left_sides, name) != NONE;
}

static inline bool Reading_is_declared(const Reading *r, const char *name) {
    return Pool_find_text(&r->declared, name) != NONE;
}

/* True if the token is all that its alternative holds. */
bool WrittenRule_is_alone(const WrittenRule *rule, const Token *token);

#endif

/* The stages of the grammar reader, and what they hand on to each other.
 *
 *   bytes -> text -> lines -> rules -> chunks -> symbols -> Draft
 *
 * A stage that meets a convention which the text alone cannot settle asks Reading_chooses. All the
 * stages are then run again with the other answer, and the readings compared: see readings.h. */
#ifndef LRTUTOR_READ_GRAMMAR_READING_H
#define LRTUTOR_READ_GRAMMAR_READING_H

#include "read/grammar/choices.h"
#include "read/grammar/exercise.h"
#include "read/regular/token_rules.h"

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
    Strings parameters; /* in the dialects that have them */
    bool is_inline;     /* likewise: its alternatives take the place of its name */
} WrittenRule;

typedef struct {
    Arena *arena;
    const char *file;
    Diagnostics *diagnostics;
    ReadOptions options;
    bool strict;     /* the file says "%symbols spaced": it is in the native format, and means it */
    Choices settled; /* by the user */
    Choices answers; /* that this reading is to give, whatever the text leans to */
    Choices asked;   /* all that were not settled, as they were answered */
    Indices skipped; /* the numbers of lines that this reading is to do without */
    Indices passed_over; /* those, and the numbers of all other lines that are no rules */
    Place first_passed_over;
    int32_t misfit; /* what the stages have found to count against this reading */

    const char *text;
    Exercise *exercise;
    Draft *draft;
    uint32_t precedence_levels;
    Phrase start;
    Place augmented;
    WrittenTokens patterns;   /* by %lex and %skip */
    Phrases tokens;           /* by %token or a precedence line */
    Phrases terminals;        /* by a header */
    Phrases nonterminals;     /* likewise */
    const char *listed_empty; /* a sign that has a line to itself above the rules, or NULL */
    bool has_bare_signs;      /* it is taken for EBNF, though no terminal is in quotes */
    Pool closed_tags;         /* the names that have an end tag, as in HTML */
    bool has_braced_rules;    /* as in { S > A , B } */
    Phrases lines;            /* without comments, markup and directives; blank ones are kept */
    const char *arrow;        /* a weak one; "" if rules have none; NULL for any of ARROWS */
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
/* Gives a reading that no stage has worked on, with messages of its own. */
Reading Reading_make(Arena *arena, const char *file, ReadOptions options);
/* Answers a question of a stage. Asking again gives the same answer. */
bool Reading_chooses(Reading *r, ChoiceKind kind, const char *subject, Lean lean, Place place);
/* Gives the subject that the user has said yes to, or NULL. It holds where no stage would ask. */
const char *Reading_settled(const Reading *r, ChoiceKind kind);
/* Begins a rule whose right side is still empty. */
WrittenRule *Reading_add_rule(Reading *r, Token lhs);
/* Lists the first few of some names that one message is about. */
const char *Reading_list(const Reading *r, Strings names);

#endif

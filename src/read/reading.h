/* The stages of the grammar reader, and what they hand on to each other.
 *
 *   bytes -> text -> lines -> rules -> chunks -> symbols -> Draft
 *
 * Each convention (arrow, terminator, spacing, the empty string) is decided once, by the stage
 * that owns it, from the evidence of the whole file. */
#ifndef LRTUTOR_READ_READING_H
#define LRTUTOR_READ_READING_H

#include "read/exercise.h"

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
/* The part of a phrase from `at` on, without the spaces in front. */
Phrase Phrase_from(Phrase phrase, const char *at);
/* The phrase up to `end`, without the spaces behind. */
Phrase Phrase_until(Arena *arena, Phrase phrase, const char *end);
/* The words of a list, between spaces or commas, without their quotes. */
Phrases Phrase_words(Arena *arena, Phrase phrase, const char *separators);

static inline bool Reading_is_left_side(const Reading *r, const char *name) {
    return Pool_find_text(&r->left_sides, name) != NONE;
}

static inline bool Reading_is_declared(const Reading *r, const char *name) {
    return Pool_find_text(&r->declared, name) != NONE;
}

/* True if the token is all that its alternative holds. */
bool WrittenRule_is_alone(const WrittenRule *rule, const Token *token);

/* The stages, in order. */
void Lines_read(Reading *r, const char *text);
void Rules_read(Reading *r);
void Trim_rules(Reading *r);
void Numbers_trim(Reading *r);
void Chunks_read(Reading *r);
void Empty_read_words(Reading *r);
void Symbols_split(Reading *r);
void Empty_read_signs(Reading *r);
void Doubts_raise(Reading *r);
void Productions_read(Reading *r);

/* True if the line is a directive of the exercise, as opposed to one about the grammar. */
bool Directive_is_about_lesson(const char *line);
void Directive_read(Reading *r, Phrase line);

/* Gives the text of a LaTeX line as it would be typed plainly. */
const char *Latex_undress(Arena *arena, const char *line);
bool Latex_has_arrow(const char *line);
const char *Markup_undress(Reading *r, const char *line);
/* Turns the rows of each Markdown table into plain lines. */
void Markup_open_tables(Reading *r, Strings lines);

/* The left side and the arrow of a rule. */
typedef struct {
    bool found;
    Token lhs;
    const char *arrow;
    uint32_t number;
    Phrase rest;
} Head;

/* With any arrow, weak ones too. */
Head Head_read(Arena *arena, Phrase line);
bool Head_is_strong(Head head);
/* True of a line that starts with a bar. */
bool Rule_goes_on(const char *text);
/* Past a number or a bullet at the start of a line. */
const char *Head_skip_label(const char *text, uint32_t *number);
/* Reads one left side, and returns its end, or NULL. */
const char *Head_left_side(Arena *arena, Phrase phrase, Token *lhs);

/* The first strong arrow in the text, or NULL. */
const char *Arrow_find(const char *text);
/* The first two work on `lines`, and the last on `rules`. */
void Arrow_drop_derivations(Reading *r);
void Arrow_choose(Reading *r);
void Arrow_trim_unknown(Reading *r);

/* Takes the lines that declare sets, such as "N = {S, A}", out of `lines`. */
void Headers_read(Reading *r);
/* Takes the lines of bare symbols and counts out of those that lie outside the rules. */
void Headers_read_bare(Reading *r, Phrases *outside);

bool Yacc_is_file(const char *text);
void Yacc_read(Reading *r, const char *text);

#endif

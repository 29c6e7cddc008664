/* The words of another tool's file, up to its epilogue. The tools differ in little more than their
 * comments and their code, so each is one Lexicon. A piece of code is passed over as one word. */
#ifndef LRTUTOR_READ_DIALECTS_LEXER_H
#define LRTUTOR_READ_DIALECTS_LEXER_H

#include "base/text.h"
#include "read/grammar/reading.h"

typedef enum {
    LEXEME_NAME,
    LEXEME_CHARACTER, /* its text is what stands between the quotes */
    LEXEME_STRING,
    LEXEME_NUMBER,
    LEXEME_DIRECTIVE,
    LEXEME_CODE,
    LEXEME_TAG,       /* <type> */
    LEXEME_REFERENCE, /* [name] */
    LEXEME_SIGN,
    LEXEME_SEPARATOR, /* %% */
    LEXEME_END,
} LexemeKind;

typedef struct {
    LexemeKind kind;
    const char *text;
    const char *spelling; /* as it is written */
    Place place;
} Lexeme;

typedef struct {
    const char *open;
    const char *close;
    bool nests;
} Fence;

/* The language of the actions: what in it may hold a brace that does not count. */
typedef struct {
    const char *line_comment; /* or NULL */
    Fence comment;
    bool has_primes; /* a lone ' may be a part of a name */
} Host;

extern const Host HOST_C;

typedef struct {
    const char *line_comment;
    Fence comments[2];
    Fence code;             /* none if `open` is NULL */
    const Host *host;       /* NULL if the code ends at the first closing mark */
    const char *name_signs; /* that a name may hold, beside letters and digits */
    const char *brackets;   /* those of < and [ whose contents are one word */
    bool has_sections;      /* between %% lines */
    bool has_long_strings;  /* in three quotes */
} Lexicon;

/* The list ends in several of LEXEME_END, so that a reader may look a few words ahead. */
const Lexeme *Lexer_run(Reading *r, const Lexicon *lexicon, const char *text);

static inline bool Lexeme_is_sign(const Lexeme *word, char sign) {
    return word->kind == LEXEME_SIGN && *word->text == sign;
}

static inline bool Lexeme_is_directive(const Lexeme *word, const char *name) {
    return word->kind == LEXEME_DIRECTIVE && Text_equal(word->text, name);
}

static inline bool Lexeme_is_name(const Lexeme *word, const char *name) {
    return word->kind == LEXEME_NAME && Text_equal(word->text, name);
}

static inline bool Lexeme_is_symbol(const Lexeme *word) {
    return word->kind <= LEXEME_STRING;
}

#endif

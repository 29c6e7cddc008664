/* How people spell the parts of a grammar. Each list ends in NULL. */
#ifndef LRTUTOR_READ_TEXT_SPELLINGS_H
#define LRTUTOR_READ_TEXT_SPELLINGS_H

#include "base/text.h"

extern const char *const ARROWS[]; /* that can be nothing else after a left side */
enum { WEAK_ARROW_COUNT = 4 };
extern const char
    *const WEAK_ARROWS[WEAK_ARROW_COUNT + 1]; /* that count only if the file has no other */
extern const char *const BARS[];
extern const char *const EMPTY_MARKS[];   /* always the empty string */
extern const char *const EMPTY_WORDS[];   /* the empty string, unless used like a terminal */
extern const char *const EMPTY_PHRASES[]; /* likewise, as a whole alternative */
extern const char *const EMPTY_SIGNS[];   /* the empty string only on evidence */
extern const char *const EMPTY_MAYBES[];  /* terminals that may have been meant as empty */
extern const char *const KEYWORDS[];      /* stay whole among letters that are split */
extern const char *const OPERATORS[];     /* stay whole among signs that are split */
extern const char *const END_MARKERS[];

/* True of any spelling that is the empty string where no terminal has that name. */
bool Spelling_is_empty(const char *text);
/* Letters, digits and the underscore. */
bool Rune_is_wordy(Rune rune);
/* Past the wordy characters at `text`, and any primes among and after them. */
const char *Spelling_word_end(const char *text);
/* The quotation at `text`: sets `inside` and returns its end, or NULL if it is never closed. */
const char *Spelling_quotation(Arena *arena, const char *text, const char **inside);

/* True of a name that the native format takes as it is. */
bool Spelling_is_plain_word(const char *name);

/* Writes a terminal for the native format, in quotes if they are needed or asked for. */
const char *Spelling_of_terminal(Arena *arena, const char *name, bool in_quotes);
/* The first of the signs at or after `at` that is not in quotes, or NULL. */
const char *Spelling_find_unquoted(Arena *arena, const char *at, const char *signs);
bool Spelling_has_bar(const char *text);

#endif

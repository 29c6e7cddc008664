/* UTF-8 text: building it, measuring it and making it safe to show. */
#ifndef LRTUTOR_BASE_TEXT_H
#define LRTUTOR_BASE_TEXT_H

#include <stdarg.h>
#include <string.h>

#include "base/vec.h"

typedef uint32_t Rune; /* a Unicode code point */
enum { BAD_RUNE = 0xFFFD };

typedef struct {
    Arena *arena;
    VEC(char) bytes;
} Buffer;

static inline Buffer Buffer_make(Arena *arena) {
    return (Buffer){.arena = arena};
}

void Buffer_add(Buffer *buffer, const char *text);
void Buffer_add_bytes(Buffer *buffer, const char *bytes, size_t size);
void Buffer_add_rune(Buffer *buffer, Rune rune);
const char *Buffer_text(Buffer *buffer);

/* Reads one character and moves on; a byte that is not UTF-8 reads as BAD_RUNE. */
Rune Text_next(const char **text);
static inline Rune Text_peek(const char *text) {
    return (unsigned char)*text < 0x80 ? (Rune)*text : Text_next(&text);
}

/* Counts the characters. */
uint32_t Text_length(const char *text);
/* Counts the columns that the text takes on a terminal. */
uint32_t Text_width(const char *text);
uint32_t Rune_width(Rune rune);
/* True of anything that a terminal would obey, or that reorders the text around it. */
bool Rune_is_control(Rune rune);
bool Rune_is_letter(Rune rune);
static inline bool Rune_is_digit(Rune rune) {
    return rune >= '0' && rune <= '9';
}

char *Text_copy(Arena *arena, const char *text, size_t size);
const char *Text_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
const char *Text_vformat(Arena *arena, const char *format, va_list arguments) PRINTF_LIKE(2, 0);
const char *Text_number(Arena *arena, uint32_t number);
const char *Text_repeat(Arena *arena, const char *text, uint32_t times);
const char *Text_join(Arena *arena, Strings parts, const char *separator);
/* Cuts the text at each separator. Empty parts are kept. */
Strings Text_split(Arena *arena, const char *text, char separator);
const char *Text_trim(Arena *arena, const char *text);
const char *Text_skip_spaces(const char *text);
/* The text with each control character replaced by a question mark. */
const char *Text_printable(Arena *arena, const char *text);
/* At most `length` characters of the text, then dots. */
const char *Text_shorten(Arena *arena, const char *text, uint32_t length);

bool Text_equal(const char *a, const char *b);
static inline bool Text_starts(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

bool Text_ends(const char *text, const char *suffix);
/* True if the text is in the list, whatever the case of its ASCII letters. A list ends in NULL. */
bool Text_among(const char *text, const char *const *list);
/* Goes on with an FNV-1a hash. The names of stored files and the exercises of a class depend on it,
 * so it must never change. */
uint64_t Text_hash(uint64_t hash, const char *text);
#define TEXT_HASH_START 0xCBF29CE484222325U
/* True if any entry stands anywhere in the text. */
bool Text_has_any(const char *text, const char *const *list);
/* The size in bytes of the longest entry that the text starts with, or 0. */
size_t Text_starts_any(const char *text, const char *const *list);
/* Reads a text that is all digits. */
bool Text_to_number(const char *text, uint32_t *number);
/* True if one slip of the hand (a letter wrong, extra, missing or swapped) or only the letter
 * case tells the two apart. */
bool Text_is_near(const char *a, const char *b);
/* Gives the text with a capital in place of a small ASCII letter at its front. */
const char *Text_capitalised(Arena *arena, const char *text);
/* Gives a copy in which each ASCII capital is a small letter. */
const char *Text_in_small_letters(Arena *arena, const char *text);
/* Writes sorted numbers as "1, 3-5, 8". */
const char *Text_ranges(Arena *arena, Indices numbers);

#endif

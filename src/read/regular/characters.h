/* Sets of characters, as flex writes them: a, \n, the dot, [^a-z[:digit:]]. */
#ifndef LRTUTOR_READ_REGULAR_CHARACTERS_H
#define LRTUTOR_READ_REGULAR_CHARACTERS_H

#include "base/text.h"

enum { LAST_RUNE = 0x10FFFF };

/* The first and the last character of each stretch in turn, in order and apart. */
typedef Indices Characters;

/* Reads one character, which may be an escape. */
Rune Characters_next(const char **text);

Characters Characters_of(Arena *arena, Rune rune, bool ignores_case);

/* Reads a character, a dot or a class. Gives an empty set if it is not well formed. */
Characters Characters_read(Arena *arena, const char **text, bool ignores_case);

/* Writes a set as it could be read, and briefly. */
const char *Characters_text(Arena *arena, Characters set);

#endif

/* One spelling for each character that people spell in several ways. */
#ifndef LRTUTOR_READ_TEXT_NORMALIZE_H
#define LRTUTOR_READ_TEXT_NORMALIZE_H

#include "base/text.h"

bool Rune_is_control_picture(Rune rune);
/* Gives one spelling to what editors and slides spell in many ways: line ends, spaces, quotes,
 * full-width signs, accents. A control character becomes its visible picture. */
const char *Normalize_text(Arena *arena, const char *text);

/* Changes only the line ends, and drops a byte order mark. */
const char *Normalize_line_ends(Arena *arena, const char *text);

#endif

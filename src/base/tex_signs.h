/* The signs that TeX has under a name or in a slot of their own, for writing it and for reading it.
 */
#ifndef LRTUTOR_BASE_TEX_SIGNS_H
#define LRTUTOR_BASE_TEX_SIGNS_H

#include "base/text.h"

/* Gives the command for the sign that the text begins with, or NULL. */
const char *TexSigns_command(const char *text);

/* Gives the sign for the name of a command, without its backslash, or NULL. */
const char *TexSigns_named(const char *name);

/* Gives the slot of a Cyrillic letter, or NONE for any other character. */
uint32_t TexSigns_cyrillic_slot(Rune rune);

Rune TexSigns_cyrillic_letter(uint32_t slot);

#endif

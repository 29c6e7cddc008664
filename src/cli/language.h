/* The language of the messages, and the signs that the terminal can show. */
#ifndef LRTUTOR_CLI_LANGUAGE_H
#define LRTUTOR_CLI_LANGUAGE_H

#include "tutor/library.h"

/* `language` is the user's choice, or NULL for that of the locale. Gives true if the user's locale
 * is UTF-8; inside the program, text is UTF-8 either way. */
bool Language_set_up(Arena *arena, const Library *library, const char *language);

#endif

/* Texts in the user's language, from a catalogue that gettext's msgfmt has compiled.
 *
 * The C library's own gettext is not used: it translates only under a locale that is installed,
 * and students' machines have no Romanian one. */
#ifndef LRTUTOR_BASE_TRANSLATION_H
#define LRTUTOR_BASE_TRANSLATION_H

#include <stdbool.h>

/* Tells which of a language's plural forms goes with a number. */
typedef unsigned PluralRule(unsigned long count);

/* Translates from now on. A file that is missing or damaged leaves the texts in English. */
bool Translation_load(const char *path, PluralRule *rule);

/* Gives other words for a text, or the text itself. */
typedef const char *Rewording(const char *text);

/* From now on each text goes through this before it is translated. */
void Translation_reword(Rewording *rewording);

const char *Translation_of(const char *text) __attribute__((format_arg(1)));

const char *Translation_of_count(const char *one, const char *many, unsigned long count)
    __attribute__((format_arg(1), format_arg(2)));

#endif

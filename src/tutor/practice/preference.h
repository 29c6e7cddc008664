/* The notation in which the user follows the course. It is kept beside the progress. */
#ifndef LRTUTOR_TUTOR_PRACTICE_PREFERENCE_H
#define LRTUTOR_TUTOR_PRACTICE_PREFERENCE_H

#include "tutor/library.h"

/* Gives the name or the file that was chosen last, or the default if that is gone. */
const char *Preference_notation(Arena *arena, const Library *library);

/* Gives 0 or an errno value. */
int Preference_keep_notation(Arena *arena, const Library *library, const char *name);

#endif

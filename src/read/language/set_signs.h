/* The signs of set notation, in one spelling however they were typed: plainly, with superscripts or
 * in LaTeX. */
#ifndef LRTUTOR_READ_LANGUAGE_SET_SIGNS_H
#define LRTUTOR_READ_LANGUAGE_SET_SIGNS_H

#include "read/text/phrase.h"

typedef struct {
    const char *text; /* empty at the end */
    Place place;
    bool is_quoted;
    bool follows_space;
} SetSign;

typedef VEC(SetSign) SetSigns;

/* A letter or a digit is a sign of its own, unless it is part of a word such as "and". A
 * superscript becomes ^ and brackets. The list ends with an empty sign. */
SetSigns SetSigns_read(Arena *arena, Phrase phrase);

#endif

/* The text that a LaTeX file puts on the page, without its drawings. */
#ifndef LRTUTOR_READ_MARKUP_TEX_TEXT_H
#define LRTUTOR_READ_MARKUP_TEX_TEXT_H

#include "base/arena.h"

/* Subscripts and superscripts are put on the line. */
const char *TexText_read(Arena *arena, const char *source);

#endif

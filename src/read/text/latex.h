/* Rules pasted from the source of slides or notes. */
#ifndef LRTUTOR_READ_TEXT_LATEX_H
#define LRTUTOR_READ_TEXT_LATEX_H

#include "base/arena.h"

bool Latex_has_arrow(const char *line);
/* Gives the text of a LaTeX line as it would be typed plainly. */
const char *Latex_undress(Arena *arena, const char *line);

#endif

/* Text made fit for its destination: no control codes, and no sign that cannot be shown there. */
#ifndef LRTUTOR_PRESENT_CHARSET_H
#define LRTUTOR_PRESENT_CHARSET_H

#include "present/view.h"

/* `is_name` says that the text is the name of a symbol, whose signs are not ours to respell. */
const char *Charset_fit(Arena *arena, Charset charset, const char *text, bool is_name);

#endif

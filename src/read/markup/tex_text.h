/* The text that LaTeX puts on the page. Subscripts and superscripts are put on the line. */
#ifndef LRTUTOR_READ_MARKUP_TEX_TEXT_H
#define LRTUTOR_READ_MARKUP_TEX_TEXT_H

#include "read/markup/flat_text.h"

/* Adds whole lines. The source begins in the line that `flat` is at. */
void TexText_add(FlatText *flat, const char *source);
/* Adds to the line or the cell at hand. */
void TexText_add_inline(FlatText *flat, const char *source);
/* Adds the sign for a command such as \to, and gives the size of the command, or 0. */
size_t TexText_add_sign(Buffer *text, const char *at);
/* Tells whether the text has a command for a sign, a subscript in braces, or one between dollars.
 */
bool TexText_is_in(const char *text);

#endif

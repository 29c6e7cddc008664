/* The text of Markdown, with the HTML and the mathematics that people put into it. */
#ifndef LRTUTOR_READ_MARKUP_MARKDOWN_H
#define LRTUTOR_READ_MARKUP_MARKDOWN_H

#include "read/markup/flat_text.h"

/* With `is_plain`, stars, backslashes and bars are text, and only tags, entities and the commands
 * of TeX are read. */
void Markdown_add(FlatText *flat, const char *source, bool is_plain);

#endif

/* The text of HTML, Word and OpenDocument files, whose elements differ mostly in their names. */
#ifndef LRTUTOR_READ_MARKUP_FLOW_H
#define LRTUTOR_READ_MARKUP_FLOW_H

#include "base/arena.h"
#include "read/markup/xml.h"

const char *Flow_text(Arena *arena, XmlEvents events, bool is_html);

#endif

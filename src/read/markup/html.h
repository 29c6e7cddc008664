/* HTML as the same events as XML. Its tags need not be closed, so Expat cannot read it. */
#ifndef LRTUTOR_READ_MARKUP_HTML_H
#define LRTUTOR_READ_MARKUP_HTML_H

#include "base/arena.h"
#include "read/markup/xml.h"

XmlEvents Html_read(Arena *arena, const char *at);

#endif

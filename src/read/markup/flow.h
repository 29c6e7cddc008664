/* The text of HTML, Word and OpenDocument files, whose elements differ mostly in their names. */
#ifndef LRTUTOR_READ_MARKUP_FLOW_H
#define LRTUTOR_READ_MARKUP_FLOW_H

#include "read/markup/flat_text.h"
#include "read/markup/xml.h"

void Flow_add(FlatText *flat, XmlEvents events, bool is_html);

#endif

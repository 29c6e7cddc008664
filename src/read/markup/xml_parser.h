/* What turns XML into a flat list of events: Expat, or on a web page a parser of its own. */
#ifndef LRTUTOR_READ_MARKUP_XML_PARSER_H
#define LRTUTOR_READ_MARKUP_XML_PARSER_H

#include "read/markup/xml.h"

/* Adds the events, with their names as they are written and without their sizes. Gives NULL, or why
 * the text cannot be read. A document type is refused, so no entity is ever loaded or expanded. */
const char *XmlParser_run(Arena *arena, Bytes bytes, XmlEvents *events);

/* Tells whether this build has a parser. */
bool XmlParser_exists(void);

#endif

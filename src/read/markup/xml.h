/* XML as a list of events, read by Expat. */
#ifndef LRTUTOR_READ_MARKUP_XML_H
#define LRTUTOR_READ_MARKUP_XML_H

#include "base/file.h"
#include "base/text.h"

enum { MOST_XML_LEVELS = 64 };

typedef enum { XML_OPENS, XML_CLOSES, XML_SAYS } XmlEventKind;

typedef struct {
    XmlEventKind kind;
    const char *text;   /* or the name of the element, without its prefix */
    Strings attributes; /* names and values in turn */
    uint32_t line;
} XmlEvent;

typedef VEC(XmlEvent) XmlEvents;

static inline bool XmlEvent_is(const XmlEvent *event, XmlEventKind kind, const char *name) {
    return event->kind == kind && Text_equal(event->text, name);
}

/* Gives the value of an attribute, or "". */
const char *XmlEvent_attribute(const XmlEvent *event, const char *name);

/* Gives the number in an attribute, or 1 if it has none. */
uint32_t XmlEvent_count(const XmlEvent *event, const char *name);

/* Gives NULL, or why the file cannot be read. */
const char *Xml_read(Arena *arena, Bytes bytes, XmlEvents *events);

#endif

/* XML as a list of events. */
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
    uint32_t size; /* of an element of XML: how many events further on it closes */
} XmlEvent;

typedef VEC(XmlEvent) XmlEvents;

static inline bool XmlEvent_is(const XmlEvent *event, XmlEventKind kind, const char *name) {
    return event->kind == kind && Text_equal(event->text, name);
}

/* Gives the value of an attribute, or "". The event may be NULL. */
const char *XmlEvent_attribute(const XmlEvent *event, const char *name);

/* Gives the number in an attribute, or 1 if it has none. */
uint32_t XmlEvent_count(const XmlEvent *event, const char *name);

/* These walk the events of well-formed XML. An element is the event that opens it, and wherever
 * one is taken, NULL stands for one that holds nothing. */
const XmlEvent *XmlEvent_end(const XmlEvent *element);
/* Gives the next event that is no text. There must be one. */
const XmlEvent *XmlEvent_next_element(const XmlEvent *event);
/* Gives the first element of this name inside another, or NULL. */
const XmlEvent *XmlEvent_find(const XmlEvent *element, const char *name);
/* The same, for one whose attribute has this value. */
const XmlEvent *XmlEvent_find_with(const XmlEvent *element, const char *name, const char *attribute,
                                   const char *value);
/* Gives the attribute val of the first element of this name inside another, or "". */
const char *XmlEvent_value(const XmlEvent *element, const char *name);
/* Tells whether a run or a font of Word or Excel is struck out. */
bool XmlEvent_is_struck(const XmlEvent *element);
/* Gives NULL, or why the file cannot be read. */
const char *Xml_read(Arena *arena, Bytes bytes, XmlEvents *events);

#endif

#include "read/markup/xml.h"

#ifdef HAVE_EXPAT
#include <expat.h>
#endif

const char *XmlEvent_attribute(const XmlEvent *event, const char *name) {
    for (uint32_t i = 0; event && i + 1 < event->attributes.count; i += 2)
        if (Text_equal(event->attributes.at[i], name))
            return event->attributes.at[i + 1];
    return "";
}

const XmlEvent *XmlEvent_end(const XmlEvent *element) {
    return element + element->size;
}

const XmlEvent *XmlEvent_next_element(const XmlEvent *event) {
    do
        event++;
    while (event->kind == XML_SAYS);
    return event;
}

const XmlEvent *XmlEvent_find_with(const XmlEvent *element, const char *name, const char *attribute,
                                   const char *value) {
    for (uint32_t i = 1; element && i < element->size; i++)
        if (XmlEvent_is(&element[i], XML_OPENS, name) &&
            Text_equal(XmlEvent_attribute(&element[i], attribute), value))
            return &element[i];
    return NULL;
}

const XmlEvent *XmlEvent_find(const XmlEvent *element, const char *name) {
    return XmlEvent_find_with(element, name, "", "");
}

const char *XmlEvent_value(const XmlEvent *element, const char *name) {
    return XmlEvent_attribute(XmlEvent_find(element, name), "val");
}

bool XmlEvent_is_struck(const XmlEvent *element) {
    const XmlEvent *strike = XmlEvent_find(element, "strike");
    strike = strike ? strike : XmlEvent_find(element, "dstrike");
    return strike && !Text_among(XmlEvent_attribute(strike, "val"),
                                 (const char *const[]){"0", "false", "off", NULL});
}

uint32_t XmlEvent_count(const XmlEvent *event, const char *name) {
    uint32_t count = 0;
    return Text_to_number(XmlEvent_attribute(event, name), &count) && count > 0 ? count : 1;
}

#ifdef HAVE_EXPAT
typedef struct {
    Arena *arena;
    XML_Parser parser;
    Bytes bytes;
    XmlEvents events;
    Indices open; /* the events of the elements that are open */
    const char *trouble;
} XmlReader;

static const char *local_name(Arena *arena, const char *name) {
    const char *colon = strchr(name, ':');
    return Text_format(arena, "%s", colon ? colon + 1 : name);
}

static void add_event(XmlReader *r, XmlEventKind kind, const char *text) {
    PUSH(r->arena, r->events, {kind, text, {0}, (uint32_t)XML_GetCurrentLineNumber(r->parser), 0});
}

static void give_up(XmlReader *r, const char *trouble) {
    r->trouble = trouble;
    XML_StopParser(r->parser, XML_FALSE);
}

static void on_opening(void *reader, const char *name, const char **attributes) {
    XmlReader *r = reader;
    PUSH(r->arena, r->open, r->events.count);
    if (r->open.count > MOST_XML_LEVELS)
        give_up(r, _("its XML is nested deeper than the limit of 64 levels"));
    add_event(r, XML_OPENS, local_name(r->arena, name));
    for (; *attributes; attributes += 2) {
        PUSH(r->arena, LAST(r->events).attributes, local_name(r->arena, attributes[0]));
        PUSH(r->arena, LAST(r->events).attributes, Text_format(r->arena, "%s", attributes[1]));
    }
}

static void on_closing(void *reader, const char *name) {
    XmlReader *r = reader;
    uint32_t opening = POP(r->open);
    r->events.at[opening].size = r->events.count - opening;
    add_event(r, XML_CLOSES, local_name(r->arena, name));
}

static void on_text(void *reader, const char *text, int size) {
    XmlReader *r = reader;
    add_event(r, XML_SAYS, Text_copy(r->arena, text, (size_t)size));
}

/* Entities can only be declared in a document type, so none is ever loaded or expanded. */
static void on_document_type(void *reader, const char *name, const char *system, const char *public,
                             int has_subset) {
    (void)name;
    (void)system;
    (void)public;
    (void)has_subset;
    give_up(reader, _("its XML declares a document type, which is never loaded"));
}

static void run_parser(Arena *arena, void *reader) {
    XmlReader *r = reader;
    r->arena = arena;
    XML_SetUserData(r->parser, r);
    XML_SetElementHandler(r->parser, on_opening, on_closing);
    XML_SetCharacterDataHandler(r->parser, on_text);
    XML_SetStartDoctypeDeclHandler(r->parser, on_document_type);
    if (XML_Parse(r->parser, r->bytes.at, (int)r->bytes.size, XML_TRUE) != XML_STATUS_OK &&
        !r->trouble)
        r->trouble = Text_format(arena, _("its XML is damaged in line %u: %s"),
                                 (uint32_t)XML_GetCurrentLineNumber(r->parser),
                                 XML_ErrorString(XML_GetErrorCode(r->parser)));
}

const char *Xml_read(Arena *arena, Bytes bytes, XmlEvents *events) {
    XmlReader r = {.parser = XML_ParserCreate(NULL), .bytes = bytes};
    Stop stop = r.parser ? Arena_try(arena, run_parser, &r) : STOP_NO_MEMORY;
    XML_ParserFree(r.parser);
    if (stop != STOP_NONE)
        Budget_stop(Arena_budget(arena), stop);
    *events = r.trouble ? (XmlEvents){0} : r.events;
    return r.trouble;
}
#else
const char *Xml_read(Arena *arena, Bytes bytes, XmlEvents *events) {
    (void)arena;
    (void)bytes;
    *events = (XmlEvents){0};
    return _("this lrtutor was built without Expat, which reads XML");
}
#endif

#include "read/markup/xml_parser.h"

#ifdef HAVE_EXPAT

#include <expat.h>

typedef struct {
    Arena *arena;
    XML_Parser parser;
    Bytes bytes;
    XmlEvents events;
    const char *trouble;
} XmlReader;

static void add_event(XmlReader *r, XmlEventKind kind, const char *text, size_t size) {
    PUSH(r->arena, r->events,
         {kind,
          Text_copy(r->arena, text, size),
          {0},
          (uint32_t)XML_GetCurrentLineNumber(r->parser),
          0});
}

static void on_opening(void *reader, const char *name, const char **attributes) {
    XmlReader *r = reader;
    add_event(r, XML_OPENS, name, strlen(name));
    for (; *attributes; attributes++)
        PUSH(r->arena, LAST(r->events).attributes, Text_format(r->arena, "%s", *attributes));
}

static void on_closing(void *reader, const char *name) {
    add_event(reader, XML_CLOSES, name, strlen(name));
}

static void on_text(void *reader, const char *text, int size) {
    add_event(reader, XML_SAYS, text, (size_t)size);
}

static void on_document_type(void *reader, const char *name, const char *system, const char *public,
                             int has_subset) {
    XmlReader *r = reader;
    (void)name;
    (void)system;
    (void)public;
    (void)has_subset;
    r->trouble = _("its XML declares a document type, which is never loaded");
    XML_StopParser(r->parser, XML_FALSE);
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

const char *XmlParser_run(Arena *arena, Bytes bytes, XmlEvents *events) {
    XmlReader r = {.parser = XML_ParserCreate(NULL), .bytes = bytes};
    Stop stop = r.parser ? Arena_try(arena, run_parser, &r) : STOP_NO_MEMORY;
    XML_ParserFree(r.parser);
    if (stop != STOP_NONE)
        Budget_stop(Arena_budget(arena), stop);
    *events = r.events;
    return r.trouble;
}

bool XmlParser_exists(void) {
    return true;
}

#else

const char *XmlParser_run(Arena *arena, Bytes bytes, XmlEvents *events) {
    (void)arena;
    (void)bytes;
    (void)events;
    return _("this lrtutor was built without Expat, which reads XML");
}

bool XmlParser_exists(void) {
    return false;
}

#endif

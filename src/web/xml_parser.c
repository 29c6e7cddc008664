/* XML, which the page's script parses. Each event comes as a query whose first field tells its
 * kind. */
#include "read/markup/xml_parser.h"

#include <stdlib.h>

#include "web/browser.h"
#include "web/query.h"

static XmlEvent event_of(Arena *arena, Query fields) {
    const char *kind = fields.at[0].name;
    XmlEvent event = {.kind = Text_equal(kind, "opens")
                                  ? XML_OPENS
                                  : (Text_equal(kind, "closes") ? XML_CLOSES : XML_SAYS),
                      .text = fields.at[0].value,
                      .line = Query_number(fields, "line")};
    event.attributes = Query_values(arena, fields, "attribute");
    return event;
}

const char *XmlParser_run(Arena *arena, Bytes bytes, XmlEvents *events) {
    char *parsed = Browser_parse_xml(bytes.at, bytes.size);
    Strings lines = Text_split(arena, parsed, '\n');
    free(parsed);
    FOR_EACH (const char *, line, lines) {
        Query fields = Query_read(arena, *line);
        if (Query_value(fields, "doctype"))
            return _("its XML declares a document type, which is never loaded");
        if (Query_value(fields, "error"))
            return Text_format(arena, _("its XML is damaged in line %u: %s"),
                               Query_number(fields, "line"), Query_value(fields, "error"));
        if (fields.count > 0)
            PUSH(arena, *events, event_of(arena, fields));
    }
    return NULL;
}

bool XmlParser_exists(void) {
    return true;
}

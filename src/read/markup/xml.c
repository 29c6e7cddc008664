#include "read/markup/xml.h"

#include "read/markup/xml_parser.h"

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

static const char *local_name(const char *name) {
    const char *colon = strchr(name, ':');
    return colon ? colon + 1 : name;
}

/* Takes the prefixes off the names, and finds where each element ends. Gives false if they are
 * nested too deep. */
static bool tidy(Arena *arena, XmlEvents events) {
    Indices open = {0};
    for (uint32_t i = 0; i < events.count && open.count <= MOST_XML_LEVELS; i++) {
        XmlEvent *event = &events.at[i];
        event->text = event->kind == XML_SAYS ? event->text : local_name(event->text);
        for (uint32_t name = 0; name < event->attributes.count; name += 2)
            event->attributes.at[name] = local_name(event->attributes.at[name]);
        if (event->kind == XML_OPENS)
            PUSH(arena, open, i);
        if (event->kind == XML_CLOSES && open.count > 0) {
            uint32_t opening = POP(open);
            events.at[opening].size = i - opening;
        }
    }
    return open.count <= MOST_XML_LEVELS;
}

const char *Xml_read(Arena *arena, Bytes bytes, XmlEvents *events) {
    XmlEvents read = {0};
    const char *trouble = XmlParser_run(arena, bytes, &read);
    if (!tidy(arena, read))
        trouble = _("its XML is nested deeper than the limit of 64 levels");
    *events = trouble ? (XmlEvents){0} : read;
    return trouble;
}

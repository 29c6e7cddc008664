#include "read/markup/open_document.h"

#include <stdlib.h>

#include "read/markup/worksheet.h"

/* Older files keep the brackets in the attributes of mfenced. */
static const char *fence(const XmlEvent *element, const char *side, const char *usual) {
    if (!Text_equal(element->text, "mfenced"))
        return "";
    return *XmlEvent_attribute(element, side) ? XmlEvent_attribute(element, side) : usual;
}

const char *OpenDocument_formula(Arena *arena, XmlEvents formula) {
    Buffer text = Buffer_make(arena);
    VEC(const XmlEvent *) open = {0};
    FOR_EACH (const XmlEvent, event, formula) {
        if (XmlEvent_is(event, XML_OPENS, "annotation")) {
            event = XmlEvent_end(event);
        } else if (event->kind == XML_OPENS) {
            PUSH(arena, open, event);
            Buffer_add(&text, fence(event, "open", "("));
        } else if (event->kind == XML_CLOSES && open.count > 0) {
            Buffer_add(&text, fence(POP(open), "close", ")"));
            Buffer_add(&text, Text_equal(event->text, "mtr") ? "\n" : "");
        } else if (event->text[strspn(event->text, " \t\n")]) {
            Buffer_add(&text, event->text);
        }
    }
    return Buffer_text(&text);
}

static bool is_struck(const XmlEvent *styles, const XmlEvent *event) {
    const char *name = XmlEvent_attribute(event, "style-name");
    const XmlEvent *style = *name ? XmlEvent_find_with(styles, "style", "name", name) : NULL;
    const char *line =
        XmlEvent_attribute(XmlEvent_find(style, "text-properties"), "text-line-through-style");
    return *line && !Text_equal(line, "none");
}

/* Reads a value such as 2026-03-06. */
static const char *date_as_typed(Arena *arena, const char *value) {
    char *end = NULL;
    strtoul(value, &end, 10);
    uint32_t month = (uint32_t)strtoul(end + (*end != '\0'), &end, 10);
    return Worksheet_date_as_typed(arena, month, (uint32_t)strtoul(end + (*end != '\0'), NULL, 10));
}

typedef struct {
    const XmlEvent *styles;
    const XmlEvent *level; /* the style of the list at hand, or NULL if it has no numbers */
    uint32_t number;       /* of its next item */
} Lists;

/* A list that goes on with an earlier one need not name its style again. */
static void begin_list(Lists *lists, const XmlEvent *list) {
    const char *name = XmlEvent_attribute(list, "style-name");
    if (*XmlEvent_attribute(list, "continue-list") ||
        *XmlEvent_attribute(list, "continue-numbering") || !*name)
        return;
    lists->level = XmlEvent_find(XmlEvent_find_with(lists->styles, "list-style", "name", name),
                                 "list-level-style-number");
    lists->number = 1;
    Text_to_number(XmlEvent_attribute(lists->level, "start-value"), &lists->number);
}

static const char *label_of_item(Arena *arena, Lists *lists, const XmlEvent *item) {
    Text_to_number(XmlEvent_attribute(item, "start-value"), &lists->number);
    return Text_format(arena, "%s%u%s ", XmlEvent_attribute(lists->level, "num-prefix"),
                       lists->number++, XmlEvent_attribute(lists->level, "num-suffix"));
}

/* Gives the text that takes the place of all that the element holds, or NULL. */
static const char *replacement(Arena *arena, const Lists *lists, const XmlEvent *element) {
    if (is_struck(lists->styles, element))
        return "";
    if (*XmlEvent_attribute(element, "date-value") && Text_equal(element->text, "table-cell"))
        return date_as_typed(arena, XmlEvent_attribute(element, "date-value"));
    /* Beside a formula its frame holds a picture of it. */
    const XmlEvent *object =
        Text_equal(element->text, "frame") ? XmlEvent_find(element, "object") : NULL;
    const XmlEvent *math = XmlEvent_find(object, "math");
    return math ? OpenDocument_formula(arena, (XmlEvents){(XmlEvent *)math,
                                                          (uint32_t)(XmlEvent_end(math) - math), 0})
                : NULL;
}

XmlEvents OpenDocument_spell_out(Arena *arena, XmlEvents content) {
    XmlEvents spelt = {0};
    Lists lists = {.styles = XmlEvent_find(content.at, "automatic-styles")};
    FOR_EACH (const XmlEvent, event, content) {
        PUSH(arena, spelt, *event);
        const char *text = event->kind == XML_OPENS ? replacement(arena, &lists, event) : NULL;
        if (text)
            event = XmlEvent_end(event) - 1;
        else if (XmlEvent_is(event, XML_OPENS, "list"))
            begin_list(&lists, event);
        else if (XmlEvent_is(event, XML_OPENS, "list-item") && lists.level)
            text = label_of_item(arena, &lists, event);
        if (text)
            PUSH(arena, spelt, {.kind = XML_SAYS, .text = text});
    }
    return spelt;
}

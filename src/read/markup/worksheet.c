#include "read/markup/worksheet.h"

#include <ctype.h>
#include <stdlib.h>

/* Reads a place such as "C12", and gives what follows it. */
static const char *read_place(const char *at, uint32_t *row, uint32_t *column) {
    uint32_t letters = 0;
    for (; isupper((unsigned char)*at); at++)
        letters = letters * 26 + (uint32_t)(*at - 'A' + 1);
    char *end = NULL;
    *row = (uint32_t)strtoul(at, &end, 10) - 1;
    *column = letters - 1;
    return end;
}

/* Adds the text of the element that opens at `event`, but for its formula and its phonetic guide.
 */
static void add_value(Page *page, const XmlEvent *event) {
    const char *name = event->text;
    bool is_value = false;
    bool is_guide = false;
    for (; !XmlEvent_is(event, XML_CLOSES, name); event++) {
        if (event->kind == XML_SAYS && is_value && !is_guide)
            Buffer_add(&page->open, event->text);
        else if (event->kind != XML_SAYS && Text_equal(event->text, "rPh"))
            is_guide = event->kind == XML_OPENS;
        else if (event->kind != XML_SAYS)
            is_value = XmlEvent_is(event, XML_OPENS, "t") || XmlEvent_is(event, XML_OPENS, "v");
    }
}

Strings Worksheet_strings(Arena *arena, XmlEvents events) {
    Page page = Page_make(arena);
    Strings strings = {0};
    FOR_EACH (const XmlEvent, event, events) {
        if (!XmlEvent_is(event, XML_OPENS, "si"))
            continue;
        add_value(&page, event);
        PUSH(arena, strings, Page_take_cell(&page));
    }
    return strings;
}

static void add_cell(Page *page, const XmlEvent *event, Strings strings) {
    if (*XmlEvent_attribute(event, "r"))
        read_place(XmlEvent_attribute(event, "r"), &page->cell.row, &page->cell.column);
    add_value(page, event);
    uint32_t index = NONE;
    if (Text_equal(XmlEvent_attribute(event, "t"), "s") &&
        Text_to_number(Page_take_cell(page), &index) && index < strings.count)
        Buffer_add(&page->open, strings.at[index]);
    page->cell.width = 1;
    page->cell.height = 1;
    Page_end_cell(page);
}

/* Each merged cell gets the text. No table has a cell as large as a range can be. */
static void merge_cells(Page *page, const char *range) {
    enum { LARGEST = 500 };
    Area area;
    Area last;
    const char *colon = read_place(range, &area.row, &area.column);
    if (*colon != ':' || !Page_at(page, area.row, area.column))
        return;
    read_place(colon + 1, &last.row, &last.column);
    area.height = MIN(MAX(last.row, area.row) - area.row, LARGEST) + 1;
    area.width = MIN(MAX(last.column, area.column) - area.column, LARGEST) + 1;
    Page_fill(page, area, Page_at(page, area.row, area.column));
}

void Worksheet_add(Page *page, XmlEvents events, Strings strings) {
    Page_begin_table(page);
    FOR_EACH (const XmlEvent, event, events) {
        if (XmlEvent_is(event, XML_OPENS, "c"))
            add_cell(page, event, strings);
        else if (XmlEvent_is(event, XML_CLOSES, "row"))
            Page_end_row(page, 1);
        else if (XmlEvent_is(event, XML_OPENS, "mergeCell"))
            merge_cells(page, XmlEvent_attribute(event, "ref"));
    }
    Page_end_table(page);
}

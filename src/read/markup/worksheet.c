#include "read/markup/worksheet.h"

#include <ctype.h>
#include <stdlib.h>
#include <time.h>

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

/* Adds the text of a cell or a string, but for its formula, its phonetic guide and what is struck
 * out. */
static void add_value(FlatText *flat, const XmlEvent *element) {
    bool is_value = false;
    for (const XmlEvent *event = element; event < XmlEvent_end(element); event++) {
        if (event->kind == XML_SAYS)
            Buffer_add(&flat->open, is_value ? event->text : "");
        else if (XmlEvent_is(event, XML_OPENS, "rPh") ||
                 (XmlEvent_is(event, XML_OPENS, "r") && XmlEvent_is_struck(event)))
            event = XmlEvent_end(event);
        else
            is_value = XmlEvent_is(event, XML_OPENS, "t") || XmlEvent_is(event, XML_OPENS, "v");
    }
}

/* The formats 14 to 17 are dates, and need no code in the file. */
static CellStyle style_of_format(const XmlEvent *styles, const char *id) {
    const XmlEvent *format =
        XmlEvent_find_with(XmlEvent_find(styles, "numFmts"), "numFmt", "numFmtId", id);
    const char *code = XmlEvent_attribute(format, "formatCode");
    if (Text_among(id, (const char *const[]){"14", "15", "16", NULL}) ||
        (strpbrk(code, "mM") && strpbrk(code, "dD")))
        return CELL_DAY_AND_MONTH;
    return Text_equal(id, "17") || strpbrk(code, "yY") ? CELL_MONTH_AND_YEAR : CELL_PLAIN;
}

static void read_styles(Arena *arena, const XmlEvent *styles, Workbook *book) {
    VEC(bool) struck = {0}; /* by font */
    const XmlEvent *fonts = XmlEvent_find(styles, "fonts");
    const XmlEvent *cells = XmlEvent_find(styles, "cellXfs");
    for (uint32_t i = 0; fonts && i < fonts->size; i++)
        if (XmlEvent_is(&fonts[i], XML_OPENS, "font"))
            PUSH(arena, struck, XmlEvent_is_struck(&fonts[i]));
    for (uint32_t i = 0; cells && i < cells->size; i++) {
        uint32_t font = NONE;
        Text_to_number(XmlEvent_attribute(&cells[i], "fontId"), &font);
        if (XmlEvent_is(&cells[i], XML_OPENS, "xf"))
            PUSH(arena, book->styles,
                 font < struck.count && struck.at[font]
                     ? CELL_STRUCK
                     : style_of_format(styles, XmlEvent_attribute(&cells[i], "numFmtId")));
    }
}

Workbook Workbook_read(Arena *arena, XmlEvents strings, XmlEvents styles) {
    FlatText flat = FlatText_make(arena);
    Workbook book = {0};
    FOR_EACH (const XmlEvent, event, strings) {
        if (!XmlEvent_is(event, XML_OPENS, "si"))
            continue;
        add_value(&flat, event);
        PUSH(arena, book.strings, FlatText_take_cell(&flat));
    }
    read_styles(arena, styles.at, &book);
    return book;
}

const char *Worksheet_date_as_typed(Arena *arena, uint32_t one, uint32_t other) {
    return Text_format(arena, "%u/%u", MIN(one, other), MAX(one, other));
}

/* A date is stored as the number of days since the end of 1899. */
static const char *as_typed(Arena *arena, const char *value, CellStyle style) {
    enum { DAYS_TO_1970 = 25569, DAYS_TO_2038 = 50000, SECONDS_A_DAY = 86400 };
    uint32_t days = 0;
    if (style == CELL_PLAIN || !Text_to_number(value, &days) || days < DAYS_TO_1970 ||
        days > DAYS_TO_2038)
        return value;
    struct tm date;
    gmtime_r(&(time_t){(time_t)(days - DAYS_TO_1970) * SECONDS_A_DAY}, &date);
    return Worksheet_date_as_typed(
        arena, (uint32_t)date.tm_mon + 1,
        (uint32_t)(style == CELL_DAY_AND_MONTH ? date.tm_mday : date.tm_year % 100));
}

static void add_cell(FlatText *flat, const XmlEvent *event, const Workbook *book) {
    if (*XmlEvent_attribute(event, "r"))
        read_place(XmlEvent_attribute(event, "r"), &flat->cell.row, &flat->cell.column);
    add_value(flat, event);
    const char *value = FlatText_take_cell(flat);
    uint32_t index = NONE;
    Text_to_number(XmlEvent_attribute(event, "s"), &index);
    CellStyle style = index < book->styles.count ? book->styles.at[index] : CELL_PLAIN;
    if (!Text_equal(XmlEvent_attribute(event, "t"), "s"))
        value = as_typed(flat->arena, value, style);
    else
        value = Text_to_number(value, &index) && index < book->strings.count
                    ? book->strings.at[index]
                    : "";
    Buffer_add(&flat->open, style == CELL_STRUCK ? "" : value);
    flat->cell.width = 1;
    flat->cell.height = 1;
    FlatText_end_cell(flat);
}

/* Each merged cell gets the text. No table has a cell as large as a range can be. */
static void merge_cells(FlatText *flat, const char *range) {
    enum { LARGEST = 500 };
    Area area;
    Area last;
    const char *colon = read_place(range, &area.row, &area.column);
    if (*colon != ':' || !FlatText_at(flat, area.row, area.column))
        return;
    read_place(colon + 1, &last.row, &last.column);
    area.height = MIN(MAX(last.row, area.row) - area.row, LARGEST) + 1;
    area.width = MIN(MAX(last.column, area.column) - area.column, LARGEST) + 1;
    FlatText_fill(flat, area, FlatText_at(flat, area.row, area.column));
}

void Worksheet_add(FlatText *flat, XmlEvents events, const Workbook *book) {
    FlatText_begin_table(flat);
    FOR_EACH (const XmlEvent, event, events) {
        if (XmlEvent_is(event, XML_OPENS, "c"))
            add_cell(flat, event, book);
        else if (XmlEvent_is(event, XML_CLOSES, "row"))
            FlatText_end_row(flat, 1);
        else if (XmlEvent_is(event, XML_OPENS, "mergeCell"))
            merge_cells(flat, XmlEvent_attribute(event, "ref"));
    }
    FlatText_end_table(flat);
    if (XmlEvent_find(events.at, "drawing"))
        FlatText_add_picture(flat);
}

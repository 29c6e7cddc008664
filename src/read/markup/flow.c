#include "read/markup/flow.h"

static const char *const TABLES[] = {"table", "tbl", NULL};
static const char *const ROWS[] = {"tr", "table-row", NULL};
static const char *const CELLS[] = {"td", "th", "tc", "table-cell", "covered-table-cell", NULL};
static const char *const PARAGRAPHS[] = {"p",  "h",  "h1",  "h2",  "h3",      "h4",
                                         "h5", "li", "div", "pre", "caption", NULL};
static const char *const BREAKS[] = {"br", "line-break", NULL};
static const char *const PICTURES[] = {"img",  "image",  "svg",          "drawing",
                                       "pict", "object", "custom-shape", NULL};
/* What they hold is not on the page. */
static const char *const HIDDEN[] = {
    "head", "script",     "style",           "del",      "strike",   "svg",
    "tabs", "annotation", "tracked-changes", "moveFrom", "Fallback", NULL};

typedef struct {
    FlatText *flat;
    bool is_html;
    uint32_t hidden;     /* how many such elements are open */
    uint32_t row_height; /* OpenDocument writes equal rows only once */
    bool has_cell;       /* the row at hand has */
} Flow;

/* HTML leaves out the cells that a merged one covers. */
static void begin_cell(Flow *flow, const XmlEvent *event) {
    FlatText *flat = flow->flat;
    FlatText_end_cell(flat);
    while (flow->is_html && FlatText_at(flat, flat->cell.row, flat->cell.column))
        flat->cell.column++;
    flat->cell.width =
        MAX(XmlEvent_count(event, "colspan"), XmlEvent_count(event, "number-columns-repeated"));
    flat->cell.height = MAX(XmlEvent_count(event, "rowspan"), flow->row_height);
    flow->has_cell = true;
}

/* OpenDocument lists the cells that a merged one covers, so these take no further columns. */
static void end_cell(FlatText *flat, const XmlEvent *opening) {
    Area merged = {flat->cell.row, flat->cell.column,
                   XmlEvent_count(opening, "number-rows-spanned"),
                   XmlEvent_count(opening, "number-columns-spanned")};
    FlatText_end_cell(flat);
    if (FlatText_at(flat, merged.row, merged.column))
        FlatText_fill(flat, merged, FlatText_at(flat, merged.row, merged.column));
}

/* Word tells of a merged cell by elements inside it. */
static void merge_cell(FlatText *flat, const XmlEvent *event) {
    const char *above = FlatText_at(flat, flat->cell.row - 1, flat->cell.column);
    if (Text_equal(event->text, "gridSpan"))
        flat->cell.width = XmlEvent_count(event, "val");
    else if (Text_equal(event->text, "gridBefore"))
        flat->cell.column = XmlEvent_count(event, "val");
    else if (Text_equal(event->text, "vMerge") && above &&
             !Text_equal(XmlEvent_attribute(event, "val"), "restart"))
        Buffer_add(&flat->open, above);
}

static void open_element(Flow *flow, const XmlEvent *event) {
    enum { MOST_SPACES = 200 };
    FlatText *flat = flow->flat;
    if (Text_among(event->text, TABLES)) {
        FlatText_end_table(flat);
        Buffer_add(&flat->open, XmlEvent_attribute(event, "name"));
        FlatText_begin_table(flat);
        flow->has_cell = false;
    } else if (Text_among(event->text, ROWS) && flat->is_in_table) {
        FlatText_end_row(flat, flow->has_cell ? flow->row_height : 0);
        flow->has_cell = false;
        flow->row_height = XmlEvent_count(event, "number-rows-repeated");
    } else if (Text_among(event->text, CELLS) && flat->is_in_table) {
        begin_cell(flow, event);
    } else if (Text_among(event->text, BREAKS)) {
        FlatText_break(flat);
    } else if (Text_equal(event->text, "tab")) {
        Buffer_add(&flat->open, "\t");
    } else if (Text_equal(event->text, "s")) {
        Buffer_add(&flat->open,
                   Text_repeat(flat->arena, " ", MIN(XmlEvent_count(event, "c"), MOST_SPACES)));
    } else {
        merge_cell(flat, event);
    }
}

static void close_element(FlatText *flat, const XmlEvent *event, const XmlEvent *cell) {
    if (Text_among(event->text, TABLES))
        FlatText_end_table(flat);
    else if (Text_among(event->text, CELLS) && flat->is_in_table && cell)
        end_cell(flat, cell);
    else if (Text_among(event->text, PARAGRAPHS))
        FlatText_break(flat);
}

/* The element s is struck out in HTML, and a run of spaces in OpenDocument. */
static bool hides(const Flow *flow, const XmlEvent *event) {
    return Text_among(event->text, HIDDEN) || (flow->is_html && Text_equal(event->text, "s"));
}

void Flow_add(FlatText *flat, XmlEvents events, bool is_html) {
    Flow flow = {.flat = flat, .is_html = is_html, .row_height = 1};
    const XmlEvent *cell = NULL;
    FOR_EACH (const XmlEvent, event, events) {
        bool opens = event->kind == XML_OPENS;
        flat->line = is_html ? event->line : 0;
        cell = opens && Text_among(event->text, CELLS) ? event : cell;
        if (opens && flow.hidden == 0 && Text_among(event->text, PICTURES))
            FlatText_add_picture(flat);
        if (event->kind == XML_SAYS)
            Buffer_add(&flat->open, flow.hidden == 0 ? event->text : "");
        else if (hides(&flow, event))
            flow.hidden = opens ? flow.hidden + 1 : MAX(flow.hidden, 1) - 1;
        else if (flow.hidden == 0 && opens)
            open_element(&flow, event);
        else if (flow.hidden == 0)
            close_element(flat, event, cell);
    }
    FlatText_end_table(flat);
}

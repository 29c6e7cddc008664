#include "read/markup/flow.h"

#include <stdlib.h>

#include "read/markup/page.h"

static const char *const TABLES[] = {"table", "tbl", NULL};
static const char *const ROWS[] = {"tr", "table-row", NULL};
static const char *const CELLS[] = {"td", "th", "tc", "table-cell", "covered-table-cell", NULL};
static const char *const PARAGRAPHS[] = {"p",  "h",  "h1",  "h2",  "h3",      "h4",
                                         "h5", "li", "div", "pre", "caption", NULL};
static const char *const BREAKS[] = {"br", "line-break", NULL};
/* What they hold is not on the page. */
static const char *const HIDDEN[] = {"head",     "script",     "style",           "del",
                                     "tabs",     "annotation", "tracked-changes", "instrText",
                                     "Fallback", NULL};

typedef struct {
    Page page;
    uint32_t hidden;     /* how many such elements are open */
    uint32_t row_height; /* OpenDocument writes equal rows only once */
    bool skips_covered;  /* HTML leaves out the cells that a merged one covers */
    bool is_word;        /* Word has its text in elements of their own */
    bool is_in_text;
    bool has_row; /* the table at hand has */
} Flow;

static void begin_cell(Flow *flow, const XmlEvent *event) {
    Page *page = &flow->page;
    Page_end_cell(page);
    while (flow->skips_covered && Page_at(page, page->cell.row, page->cell.column))
        page->cell.column++;
    page->cell.width =
        MAX(XmlEvent_count(event, "colspan"), XmlEvent_count(event, "number-columns-repeated"));
    page->cell.height = MAX(XmlEvent_count(event, "rowspan"), flow->row_height);
}

/* OpenDocument lists the cells that a merged one covers, so these take no further columns. */
static void end_cell(Flow *flow, const XmlEvent *opening) {
    Page *page = &flow->page;
    Area merged = {page->cell.row, page->cell.column,
                   XmlEvent_count(opening, "number-rows-spanned"),
                   XmlEvent_count(opening, "number-columns-spanned")};
    Page_end_cell(page);
    if (Page_at(page, merged.row, merged.column))
        Page_fill(page, merged, Page_at(page, merged.row, merged.column));
}

static void add_word_element(Flow *flow, const XmlEvent *event) {
    Page *page = &flow->page;
    const char *above = Page_at(page, page->cell.row - 1, page->cell.column);
    if (Text_equal(event->text, "gridSpan"))
        page->cell.width = XmlEvent_count(event, "val");
    else if (Text_equal(event->text, "gridBefore"))
        page->cell.column = XmlEvent_count(event, "val");
    else if (Text_equal(event->text, "vMerge") && above &&
             !Text_equal(XmlEvent_attribute(event, "val"), "restart"))
        Buffer_add(&page->open, above);
    else if (Text_equal(event->text, "sym"))
        Buffer_add_rune(
            &page->open,
            MAX((Rune)strtoul(XmlEvent_attribute(event, "char"), NULL, 16) & 0xFFFF, 1));
}

static void open_element(Flow *flow, const XmlEvent *event) {
    enum { MOST_SPACES = 200 };
    Page *page = &flow->page;
    if (Text_among(event->text, TABLES)) {
        Page_end_table(page);
        Buffer_add(&page->open, XmlEvent_attribute(event, "name"));
        Page_begin_table(page);
        flow->has_row = false;
    } else if (Text_among(event->text, ROWS) && page->is_in_table) {
        Page_end_row(page, flow->has_row ? flow->row_height : 0);
        flow->has_row = true;
        flow->row_height = XmlEvent_count(event, "number-rows-repeated");
    } else if (Text_among(event->text, CELLS) && page->is_in_table) {
        begin_cell(flow, event);
    } else if (Text_among(event->text, BREAKS)) {
        Page_break(page);
    } else if (Text_equal(event->text, "tab")) {
        Buffer_add(&page->open, "\t");
    } else if (Text_equal(event->text, "s") && !flow->skips_covered) {
        Buffer_add(&page->open,
                   Text_repeat(page->arena, " ", MIN(XmlEvent_count(event, "c"), MOST_SPACES)));
    } else if (flow->is_word) {
        add_word_element(flow, event);
    }
}

static void close_element(Flow *flow, const XmlEvent *event, const XmlEvent *cell) {
    if (Text_among(event->text, TABLES))
        Page_end_table(&flow->page);
    else if (Text_among(event->text, CELLS) && flow->page.is_in_table && cell)
        end_cell(flow, cell);
    else if (Text_among(event->text, PARAGRAPHS))
        Page_break(&flow->page);
}

const char *Flow_text(Arena *arena, XmlEvents events, bool is_html) {
    Flow flow = {.page = Page_make(arena),
                 .row_height = 1,
                 .skips_covered = is_html,
                 .is_word = events.count > 0 && XmlEvent_is(events.at, XML_OPENS, "document")};
    const XmlEvent *cell = NULL;
    FOR_EACH (const XmlEvent, event, events) {
        if (event->kind == XML_SAYS) {
            if (flow.hidden == 0 && (flow.is_in_text || !flow.is_word))
                Buffer_add(&flow.page.open, event->text);
            continue;
        }
        flow.is_in_text = XmlEvent_is(event, XML_OPENS, "t");
        cell = event->kind == XML_OPENS && Text_among(event->text, CELLS) ? event : cell;
        if (Text_among(event->text, HIDDEN))
            flow.hidden = event->kind == XML_OPENS ? flow.hidden + 1 : MAX(flow.hidden, 1) - 1;
        else if (flow.hidden == 0 && event->kind == XML_OPENS)
            open_element(&flow, event);
        else if (flow.hidden == 0)
            close_element(&flow, event, cell);
    }
    return Page_finish(&flow.page);
}

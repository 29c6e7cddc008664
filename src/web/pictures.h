/* Lines, sheets and figures as JSON, from which the page's script makes elements. page/types.d.ts
 * describes it. */
#ifndef LRTUTOR_WEB_PICTURES_H
#define LRTUTOR_WEB_PICTURES_H

#include "present/json.h"
#include "tui/core/app.h"

typedef struct {
    Json j;
    App *app;
    uint32_t pane; /* that is being written; NONE outside the panes, where nothing can be clicked */
    Box place;     /* of the line at hand, by its row and its column */
    Size most;     /* columns and rows of a large table that are written at a time */
} Pictures;

/* Writes the spans, and adds a hit to the app's canvas for each fact among them. */
void Pictures_line(Pictures *p, Line line);
void Pictures_lines(Pictures *p, const Line *lines, uint32_t count);

/* Writes the members of the open object. Of a large table it writes the part around the scroll, or
 * else around the focus. */
void Pictures_sheet(Pictures *p, Sheet *sheet, Scroll scroll);

/* Writes the blocks of a page's document as an array. */
void Pictures_document(Pictures *p, const Page *page);

#endif

/* A sheet in a frame, scrolled so that its focus is in view and its heads stay. */
#ifndef LRTUTOR_TUI_CORE_PANE_H
#define LRTUTOR_TUI_CORE_PANE_H

#include "present/sheet.h"
#include "tui/core/canvas.h"

/* Unless the user has pinned it, the place is worked out from the focus alone. */
typedef struct {
    bool pinned;
    uint32_t top;  /* in rows */
    uint32_t left; /* in screen columns */
} Scroll;

typedef struct {
    Sheet *sheet; /* NULL for a pane that is not shown */
    Box box;
    Box rows; /* the part that shows the rows */
    bool overflows;
    bool is_too_wide;
} Pane;

/* The sizes at which it shows all, with its frame. */
uint32_t Pane_wanted_width(const Sheet *sheet);
uint32_t Pane_wanted_height(const Sheet *sheet);
/* Fills in `rows` and `overflows`. */
void Pane_fit(Pane *pane);
void Pane_paint(Canvas *canvas, const Pane *pane, Scroll *scroll, bool has_focus);

/* Moves the view by some rows and columns, and pins it there. */
void Scroll_by(Scroll *scroll, int rows, int columns);

#endif

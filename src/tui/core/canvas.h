/* Putting lines on the screen, and remembering where each fact went. */
#ifndef LRTUTOR_TUI_CORE_CANVAS_H
#define LRTUTOR_TUI_CORE_CANVAS_H

#include "tui/core/screen_grid.h"

typedef struct {
    uint32_t top;
    uint32_t left;
    uint32_t height;
    uint32_t width;
} Box;

typedef struct {
    Box box;
    Fact fact;
    Light light;
    uint32_t pane;
} Hit;

typedef struct {
    const View *v;
    ScreenGrid grid;
    VEC(Hit) hits;
    uint32_t pane; /* that is being painted; NONE outside the panes */
    bool has_cut;  /* a line since this was last cleared */
} Canvas;

/* Into the first row of the box, without the first `skip` columns of the line. Dots show where it
 * is cut. */
void Canvas_line(Canvas *canvas, Box box, Line line, uint32_t skip);
void Canvas_sign(Canvas *canvas, uint32_t y, uint32_t x, const char *sign, uint32_t times);

static inline bool Box_holds(Box box, uint32_t y, uint32_t x) {
    return y >= box.top && y < box.top + box.height && x >= box.left && x < box.left + box.width;
}

#endif

/* The whole screen as a grid of cells. It is all that a back end has to show. */
#ifndef LRTUTOR_TUI_CORE_SCREEN_GRID_H
#define LRTUTOR_TUI_CORE_SCREEN_GRID_H

#include "present/fitting.h"
#include "tui/core/key.h"
#include "tui/core/theme.h"

/* One character with the accents on it. The cell under the right half of a wide one has no text. */
typedef struct {
    char text[16];
    Look look;
} ScreenCell;

typedef struct {
    Size size;
    ScreenCell *cells; /* row after row */
    bool has_cursor;
    uint32_t cursor_y;
    uint32_t cursor_x;
} ScreenGrid;

static inline ScreenCell *ScreenGrid_at(const ScreenGrid *grid, uint32_t y, uint32_t x) {
    return &grid->cells[(size_t)y * grid->size.width + x];
}

/* Gives a blank grid. */
ScreenGrid ScreenGrid_make(Arena *arena, Size size);

/* Writes `size` bytes of text from that cell on, as far as the row goes. */
void ScreenGrid_put(ScreenGrid *grid, uint32_t y, uint32_t x, const char *text, size_t size,
                    Look look);

/* Gives some cells of a row another look. */
void ScreenGrid_restyle(ScreenGrid *grid, uint32_t y, Range columns, Look look);

#endif

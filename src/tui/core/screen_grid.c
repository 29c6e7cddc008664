#include "tui/core/screen_grid.h"

static const ScreenCell BLANK = {" ", {.ink = INK_PLAIN}};

ScreenGrid ScreenGrid_make(Arena *arena, Size size) {
    size_t count = (size_t)size.width * size.height;
    ScreenGrid grid = {.size = size, .cells = NEW_ARRAY(arena, ScreenCell, count)};
    for (size_t i = 0; i < count; i++)
        grid.cells[i] = BLANK;
    return grid;
}

/* Half of a wide character cannot be shown, so the other half goes with it. */
static void clear_cell(ScreenGrid *grid, uint32_t y, uint32_t x) {
    ScreenCell *cell = ScreenGrid_at(grid, y, x);
    if (!*cell->text)
        cell[-1] = BLANK;
    if (x + 1 < grid->size.width && !*cell[1].text)
        cell[1] = BLANK;
    *cell = BLANK;
}

void ScreenGrid_put(ScreenGrid *grid, uint32_t y, uint32_t x, const char *text, size_t size,
                    Look look) {
    ScreenCell *last = NULL;
    for (const char *end = text + size; text < end && y < grid->size.height;) {
        const char *start = text;
        uint32_t width = Rune_width(Text_next(&text));
        if (x + width > grid->size.width)
            return;
        for (uint32_t i = 0; i < width; i++)
            clear_cell(grid, y, x + i);
        for (uint32_t i = 0; i < width; i++)
            *ScreenGrid_at(grid, y, x + i) = (ScreenCell){"", look};
        last = width > 0 ? ScreenGrid_at(grid, y, x) : last;
        if (last && strlen(last->text) + (size_t)(text - start) < sizeof last->text)
            strncat(last->text, start, (size_t)(text - start));
        x += width;
    }
}

void ScreenGrid_restyle(ScreenGrid *grid, uint32_t y, Range columns, Look look) {
    FOR_RANGE (x, columns)
        ScreenGrid_at(grid, y, x)->look = look;
}

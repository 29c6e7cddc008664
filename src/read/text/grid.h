/* Lines of text cut into cells, in each of the ways in which tables are saved. */
#ifndef LRTUTOR_READ_TEXT_GRID_H
#define LRTUTOR_READ_TEXT_GRID_H

#include "base/vec.h"

typedef enum {
    GRID_BARS,
    GRID_TABS,
    GRID_SEMICOLONS,
    GRID_COMMAS,
    GRID_WIDE_GAPS,
    GRID_SPACES,
    GRID_STYLE_COUNT
} GridStyle;

typedef struct {
    const char *text;
    Range span; /* the screen columns that it covers, in aligned text */
} GridCell;

typedef VEC(GridCell) GridRow;

static inline bool Grid_is_aligned(GridStyle style) {
    return style >= GRID_WIDE_GAPS;
}

/* The lines of a quoted cell are joined by a slash, and leave blank lines behind. */
Strings Grid_lines(Arena *arena, const char *text);
/* No cells for a line that is blank or only a rule. */
GridRow Grid_split(Arena *arena, const char *line, GridStyle style);
/* The cells that are not empty. */
uint32_t Grid_count_words(GridRow row);
/* Sorts the words of a line of aligned text under the cells of the head, whose first is the corner.
 */
GridRow Grid_align(Arena *arena, GridRow words, GridRow head);

#endif

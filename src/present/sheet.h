/* A grid of lines: the one shape in which the screen and the exports get their pictures.
 * A large sheet makes a row only when it is asked for it. */
#ifndef LRTUTOR_PRESENT_SHEET_H
#define LRTUTOR_PRESENT_SHEET_H

#include "present/figure.h"
#include "present/line.h"

typedef struct Sheet Sheet;
typedef void RowMaker(const Sheet *sheet, const View *v, uint32_t row, Line *cells);

typedef enum {
    SHEET_LIST,
    SHEET_GRID,  /* it has a rule between all its cells, where the format can draw one */
    SHEET_PROSE, /* one column of paragraphs, to be wrapped */
    SHEET_MENU,  /* its focus is a choice */
} SheetKind;

struct Sheet {
    View v;
    SheetKind kind;
    Line title;
    uint32_t row_count;
    uint32_t column_count;
    Line *head;       /* or NULL */
    uint32_t fixed;   /* how many columns name the row, and stay while the others scroll */
    uint32_t divider; /* the column before which a rule is drawn, or NONE */
    Line short_title; /* for a frame that is too narrow for the title and a part's name; optional */
    Line parts[2];    /* the names of what lies left and right of it */
    uint32_t gap;
    uint32_t flush_right; /* a bit for each of the first columns */
    uint32_t *widths; /* that the columns have at least, so that they do not move as they fill */
    uint32_t full_height;  /* the rows that it will come to have, if more than now */
    uint32_t wanted_width; /* if not that of its columns */
    Lines footer;
    bool has_margin; /* it has no column of marks to keep it off its frame */
    bool points;     /* at its focus row, from the margin */
    bool is_blank;   /* to be filled in by hand */
    bool flows;      /* on paper, its rows may run on in a second column of the page */
    bool is_boxed; /* likewise; and a row whose first cell is filled begins a box with that title */
    const Figure *figure; /* the same picture for a format that can draw, or NULL */

    uint32_t focus_row; /* what must be in view; NONE for nothing */
    uint32_t focus_column;
    uint32_t focus_offset; /* within that column */
    bool follows_end;      /* it scrolls line by line, to keep the focus last */

    /* A front end that lacks room may take any of these in place of the whole. */
    Sheet *(*briefer)(const Sheet *sheet); /* says the same in fewer signs; or NULL */
    Sheet *excerpt;                        /* has only the rows that matter now; or NULL */
    uint32_t *uncut_widths; /* by column: what cannot be cut; NULL if no line is to be cut */
    uint32_t cut_to; /* if not 0, the width at which each cell is cut to that of its column */

    RowMaker *make; /* NULL if `cells` holds them all */
    Lines cells;
    Range window; /* the columns that are wanted; `make` may leave the others empty */
};

/* Gives a sheet without rows, at the front of `size` zeroed bytes. */
Sheet *Sheet_new_sized(const View *v, Line title, uint32_t column_count, size_t size);

static inline Sheet *Sheet_new(const View *v, Line title, uint32_t column_count) {
    return Sheet_new_sized(v, title, column_count, sizeof(Sheet));
}

/* A row maker keeps what it needs in a private struct whose first member is the sheet. */
#define SHEET_NEW(Type, v, title, column_count)                                                    \
    ((Type *)Sheet_new_sized(v, title, column_count, sizeof(Type)))
void Sheet_set_head(Sheet *sheet, const Line *cells, uint32_t count);
/* Cells that are not given are empty. */
void Sheet_add(Sheet *sheet, const Line *cells, uint32_t count);
#define SHEET_HEAD(sheet, ...) Sheet_set_head(sheet, PARTS(__VA_ARGS__))
#define SHEET_ADD(sheet, ...) Sheet_add(sheet, PARTS(__VA_ARGS__))

const Line *Sheet_row(const Sheet *sheet, Arena *arena, uint32_t row);
void Sheet_widen(const Sheet *sheet, const Line *cells, uint32_t *widths);
/* Lets a front end cut the lines of the rows that are measured from now on. */
void Sheet_allow_cuts(Sheet *sheet);
/* Widens the columns for all rows. */
void Sheet_measure(Sheet *sheet);
/* On the screen, widens the columns for the rows as they will be at that step: for all of them if
 * they are few, and else for a sample. */
void Sheet_steady(Sheet *sheet, StepId step);
/* The room between a column and the one before it. */
uint32_t Sheet_gap_before(const Sheet *sheet, uint32_t column);
uint32_t Sheet_width(const Sheet *sheet, const uint32_t *widths);
/* The cells of these columns as one line. */
Line Sheet_line(const Sheet *sheet, const View *v, const Line *cells, const uint32_t *widths,
                Range columns);
/* A sheet of prose with a row for each line of that width. */
Sheet *Sheet_wrapped(const Sheet *sheet, uint32_t width);

#endif

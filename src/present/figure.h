/* A drawing on a grid of character cells. The screen, TikZ and SVG all draw the same figure. */
#ifndef LRTUTOR_PRESENT_FIGURE_H
#define LRTUTOR_PRESENT_FIGURE_H

#include "present/line.h"

/* The middle of a cell. */
typedef struct {
    uint32_t x;
    uint32_t y;
} Point;

typedef struct {
    Point at; /* of its first character; or if it is centred, of its middle */
    Line line;
    uint32_t room; /* the cells that it may take up */
    bool is_centred;
} FigureText;

typedef enum {
    STROKE_PLAIN,
    STROKE_ARROW,  /* it points at its last cell */
    STROKE_BRANCH, /* it joins two texts of a tree, and need not run along the grid */
    STROKE_DOTTED_BRANCH,
} StrokeKind;

typedef struct {
    Point from;
    Point to;
    StrokeKind kind;
    Light light;
} Stroke;

typedef struct {
    Point corner;
    Point opposite;
    uint32_t lower_part; /* the row from which on it is set apart, or NONE */
    Light light;
    bool is_alarming;
} FigureBox;

typedef struct Figure {
    uint32_t width;
    uint32_t height;
    VEC(FigureBox) boxes;
    VEC(Stroke) strokes;
    VEC(FigureText) texts;
    Point largest_box; /* the most columns and rows within any box, also one that is still hidden */
    FigureBox focus;   /* what must be in view; all zero for nothing */
} Figure;

/* How much the boxes of a diagram say. */
typedef enum { DETAIL_ALL, DETAIL_SOME, DETAIL_NAMES } Detail;

/* What a diagram is drawn for. */
typedef struct {
    Detail detail;
    bool is_in_cells; /* it has no shading, so a line sets the lower part of a box apart */
    bool is_whole;    /* however large it is */
} Drawing;

static inline void Figure_put(Arena *arena, Figure *figure, Point at, Line line, uint32_t room) {
    if (line.count > 0)
        PUSH(arena, figure->texts, {at, line, room, false});
}

#endif

/* A figure in the characters of a terminal. */
#ifndef LRTUTOR_PRESENT_FIGURE_SHEET_H
#define LRTUTOR_PRESENT_FIGURE_SHEET_H

#include "present/figure.h"

/* The figure's strokes must run along the grid. */
Sheet *FigureSheet_make(const View *v, Line title, Figure figure);

#endif

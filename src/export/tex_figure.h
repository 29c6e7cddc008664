/* Figures in TikZ. */
#ifndef LRTUTOR_EXPORT_TEX_FIGURE_H
#define LRTUTOR_EXPORT_TEX_FIGURE_H

#include "present/figure.h"

/* The size of a cell, in points. */
enum { TEX_CELL_WIDTH = 6, TEX_CELL_HEIGHT = 12 };

/* What is begun here is shrunk if it is wider or higher than these lengths, and never enlarged. */
void TexFigure_begin_fit(FILE *out, const char *width, const char *height);

void TexFigure_end_fit(FILE *out);

/* Gives false if it is beyond the lengths that TeX can reckon with. */
bool TexFigure_is_possible(const Figure *figure);

/* Writes a line with its lights in colour. */
void TexFigure_write_marked(FILE *out, Line line);
void TexFigure_write(FILE *out, const Figure *figure);

#endif

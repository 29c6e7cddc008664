/* Styled lines as TeX. Only what pdflatex has in its base fonts is used. */
#ifndef LRTUTOR_EXPORT_TEX_LINE_H
#define LRTUTOR_EXPORT_TEX_LINE_H

#include "present/line.h"

/* False if the fonts lack one of its characters. */
bool Tex_can_set(const char *text);
void Tex_line(FILE *out, Line line);

#endif

/* Lines and pictures as TeX. Only what pdflatex has in its base fonts is used. */
#ifndef LRTUTOR_EXPORT_TEX_H
#define LRTUTOR_EXPORT_TEX_H

#include "present/document.h"

#include <stdio.h>

/* False if the fonts lack one of its characters. */
bool Tex_can_set(const char *text);
void Tex_line(FILE *out, Line line);
void Tex_trees(FILE *out, const Block *block);
/* Gives false, and writes nothing, if it has too many states for a page. */
bool Tex_automaton(FILE *out, const View *v);

#endif

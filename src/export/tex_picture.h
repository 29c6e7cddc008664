/* Trees and automata in TikZ. */
#ifndef LRTUTOR_EXPORT_TEX_PICTURE_H
#define LRTUTOR_EXPORT_TEX_PICTURE_H

#include "present/document.h"

void Tex_trees(FILE *out, const Block *block);
/* Gives false, and writes nothing, if it has too many states for a page. */
bool Tex_automaton(FILE *out, const View *v);

#endif

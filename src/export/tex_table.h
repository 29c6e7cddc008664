/* Sheets as LaTeX tables. One that is too wide is scaled, then turned, and only then split. */
#ifndef LRTUTOR_EXPORT_TEX_TABLE_H
#define LRTUTOR_EXPORT_TEX_TABLE_H

#include "export/export.h"

void TexTable_write(const Export *export, Arena *arena, Sheet *sheet);

#endif

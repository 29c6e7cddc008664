/* The cells of an Excel worksheet. */
#ifndef LRTUTOR_READ_MARKUP_WORKSHEET_H
#define LRTUTOR_READ_MARKUP_WORKSHEET_H

#include "read/markup/page.h"
#include "read/markup/xml.h"

/* Lists the strings that the cells of a workbook share. */
Strings Worksheet_strings(Arena *arena, XmlEvents events);

void Worksheet_add(Page *page, XmlEvents events, Strings strings);

#endif

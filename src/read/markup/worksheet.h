/* The cells of an Excel worksheet. */
#ifndef LRTUTOR_READ_MARKUP_WORKSHEET_H
#define LRTUTOR_READ_MARKUP_WORKSHEET_H

#include "read/markup/flat_text.h"
#include "read/markup/xml.h"

/* What a cell's style tells of its value. */
typedef enum { CELL_PLAIN, CELL_STRUCK, CELL_DAY_AND_MONTH, CELL_MONTH_AND_YEAR } CellStyle;

/* What the sheets of a workbook share. */
typedef struct {
    Strings strings;
    VEC(CellStyle) styles;
} Workbook;

Workbook Workbook_read(Arena *arena, XmlEvents strings, XmlEvents styles);
void Worksheet_add(FlatText *flat, XmlEvents events, const Workbook *book);
/* No answer holds a date, but a spreadsheet makes one of the merged state 3/6 or the productions
 * 1/2. Which number came first depends on the country, and does not matter. */
const char *Worksheet_date_as_typed(Arena *arena, uint32_t one, uint32_t other);

#endif

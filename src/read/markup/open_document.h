/* What OpenDocument does not store as text: formulas, the numbers of a list, and what was typed
 * before a spreadsheet took it for a date. See OASIS OpenDocument 1.3, part 3. */
#ifndef LRTUTOR_READ_MARKUP_OPEN_DOCUMENT_H
#define LRTUTOR_READ_MARKUP_OPEN_DOCUMENT_H

#include "read/markup/xml.h"

/* Gives the content's events with all that as text, and without the text that is struck out. */
XmlEvents OpenDocument_spell_out(Arena *arena, XmlEvents content);
/* Gives the text of a formula in MathML. */
const char *OpenDocument_formula(Arena *arena, XmlEvents formula);

#endif

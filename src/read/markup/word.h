/* What Word does not store as text: the brackets of an equation, the signs of the Symbol font and
 * the numbers of a list. See ISO/IEC 29500-1, sections 17.3, 17.9 and 22.1. */
#ifndef LRTUTOR_READ_MARKUP_WORD_H
#define LRTUTOR_READ_MARKUP_WORD_H

#include "read/markup/xml.h"

/* Gives the document's events with all that as text, and without the text that is struck out.
 * `numbering` is the part that defines the lists. */
XmlEvents Word_spell_out(Arena *arena, XmlEvents document, XmlEvents numbering);

#endif

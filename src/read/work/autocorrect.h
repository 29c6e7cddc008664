/* Takes back what Word and Excel correct while a student types. */
#ifndef LRTUTOR_READ_WORK_AUTOCORRECT_H
#define LRTUTOR_READ_WORK_AUTOCORRECT_H

#include "grammar/grammar.h"

/* Turns © into (C) and "Id" at the front of a cell into "id", where the grammar has such symbols.
 */
const char *Autocorrect_undo(Arena *arena, const Grammar *g, const char *text);

#endif

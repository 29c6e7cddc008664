/* Where the conflict of an LR table is met, and which items clash in it. */
#ifndef LRTUTOR_TOPICS_LR_LR_CONFLICT_H
#define LRTUTOR_TOPICS_LR_LR_CONFLICT_H

#include "present/document.h"

/* Says, for the list of conflicts, how the state is reached. */
Line LrConflict_note(const View *v, Cell cell);

void LrConflict_write_clash(Document *d, const View *v, const Explanation *x);

Line LrConflict_place_of_row(const View *v, RowId row);

#endif

/* What the phase that fills an LL table and the one that fills an LR table share. */
#ifndef LRTUTOR_TOPICS_TABLE_TABLE_PHASE_H
#define LRTUTOR_TOPICS_TABLE_TABLE_PHASE_H

#include "present/document.h"

Line TablePhase_name(const View *v);
Line TablePhase_closing(const View *v, Step step);

/* Puts the sheet's focus on the cell that is being filled, and gives its row. */
RowId TablePhase_focus(const View *v, Sheet *table);

/* Gives the row that the step puts an entry in, or NONE. */
RowId TablePhase_row(const View *v);

void TablePhase_print(Document *d, const View *v);
void TablePhase_print_blank(Document *d, const View *v);

#endif

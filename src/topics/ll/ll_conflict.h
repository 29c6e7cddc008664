/* The conflict of an LL table: what clashes, why, and what to try. */
#ifndef LRTUTOR_TOPICS_LL_LL_CONFLICT_H
#define LRTUTOR_TOPICS_LL_LL_CONFLICT_H

#include "present/document.h"

Line LlConflict_note(const View *v, Cell cell);
void LlConflict_write_clash(Document *d, const View *v, const Explanation *x);
void LlConflict_write_cause(Document *d, const View *v, const Explanation *x);
void LlConflict_write_advice(Document *d, const View *v, const Explanation *x);

Line LlConflict_place_of_row(const View *v, RowId row);

#endif

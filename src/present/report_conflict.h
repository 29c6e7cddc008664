/* A conflict, told in the order of an exam answer: where, examples, cause, and what to try. */
#ifndef LRTUTOR_PRESENT_REPORT_CONFLICT_H
#define LRTUTOR_PRESENT_REPORT_CONFLICT_H

#include "present/document.h"

/* "ACTION[2, =]: s6 and r5" */
Line Report_conflict_name(const View *v, Cell cell);
/* "s6 (shift)" or "r5 (reduce by R → L)". */
Line Report_action_in_words(const View *v, EntryId entry);
void Report_conflict(Document *d, const View *v, const Explanation *x);

#endif

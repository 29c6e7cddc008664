/* A conflict, told in the order of an exam answer: where, examples, cause, and what to try. */
#ifndef LRTUTOR_TOPICS_CONFLICTS_CONFLICT_REPORT_H
#define LRTUTOR_TOPICS_CONFLICTS_CONFLICT_REPORT_H

#include "present/document.h"

void ConflictReport_write(Document *d, const View *v, const Explanation *x);

/* Writes the verdict on the view's table, and explains each conflict. Gives the limit met, if any.
 */
Stop ConflictReport_write_all(Document *d, const View *v);

#endif

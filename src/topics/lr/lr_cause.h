/* Why an LR table has a conflict. */
#ifndef LRTUTOR_TOPICS_LR_LR_CAUSE_H
#define LRTUTOR_TOPICS_LR_LR_CAUSE_H

#include "present/document.h"

void LrCause_write(Document *d, const View *v, const Explanation *x);

#endif

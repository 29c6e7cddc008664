/* Why an LR table has a conflict, and what to try. */
#ifndef LRTUTOR_TOPICS_LR_LR_EXPLAINING_H
#define LRTUTOR_TOPICS_LR_LR_EXPLAINING_H

#include "present/document.h"

void LrAdvice_write(Document *d, const View *v, const Explanation *x);
void LrCause_write(Document *d, const View *v, const Explanation *x);

#endif

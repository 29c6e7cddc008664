/* What to try against the conflict of an LR table, apart from a stronger method. */
#ifndef LRTUTOR_TOPICS_LR_LR_ADVICE_H
#define LRTUTOR_TOPICS_LR_LR_ADVICE_H

#include "present/document.h"

void LrAdvice_write(Document *d, const View *v, const Explanation *x);

#endif

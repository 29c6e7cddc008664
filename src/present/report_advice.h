/* What to try against a conflict. */
#ifndef LRTUTOR_PRESENT_REPORT_ADVICE_H
#define LRTUTOR_PRESENT_REPORT_ADVICE_H

#include "present/document.h"

void Report_advice(Document *d, const View *v, const Explanation *x);

#endif

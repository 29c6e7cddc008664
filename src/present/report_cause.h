/* Why a conflict is there. */
#ifndef LRTUTOR_PRESENT_REPORT_CAUSE_H
#define LRTUTOR_PRESENT_REPORT_CAUSE_H

#include "present/document.h"

/* The parts of Report_conflict. */
void Report_cause(Document *d, const View *v, const Explanation *x);

#endif

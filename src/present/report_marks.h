/* The mistakes in a table made by hand, in the student's own names for the states. */
#ifndef LRTUTOR_PRESENT_REPORT_MARKS_H
#define LRTUTOR_PRESENT_REPORT_MARKS_H

#include "present/report.h"

MistakeText Report_mistake(const View *view, const Marks *marks, const Mistake *mistake);
void Report_marks(Document *d, const View *v, MarksList list, bool in_detail);

#endif

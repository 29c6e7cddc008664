/* A task worked out, and the same task left to the student. */
#ifndef LRTUTOR_PRESENT_REPORT_SOLUTION_H
#define LRTUTOR_PRESENT_REPORT_SOLUTION_H

#include "present/document.h"

void Report_solution(Document *d, const View *v, const Task *task, bool steps);
void Report_worksheet(Document *d, const View *v, const Task *task);

#endif

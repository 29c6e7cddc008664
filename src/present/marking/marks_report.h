/* The marks of a class, for its lecturer. */
#ifndef LRTUTOR_PRESENT_MARKING_MARKS_REPORT_H
#define LRTUTOR_PRESENT_MARKING_MARKS_REPORT_H

#include "present/document.h"
#include "present/marking/marks.h"

/* Says what needs a person, how the scores are spread, and what to show in the next lecture.
 * `set_by_hand` names the marks in the grade book that were left alone. */
void MarksReport_write_summary(Document *d, const View *v, MarksList list, Strings set_by_hand);

/* Gives each answer a line or a page, and then the summary. */
void MarksReport_write(Document *d, const View *v, MarksList list, bool in_detail);

#endif

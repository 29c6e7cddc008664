/* Marks as a report: a page for one student, or an overview of a class. */
#ifndef LRTUTOR_PRESENT_MARKING_FEEDBACK_PAGE_H
#define LRTUTOR_PRESENT_MARKING_FEEDBACK_PAGE_H

#include "present/document.h"
#include "present/marking/marks.h"

/* Gives "[2, c]" for a cell, and "[2]" for anything else. */
Line FeedbackPage_place(const View *v, const Mistake *mistake);

/* Lists the conventions that were assumed. */
Line FeedbackPage_assumed(const View *v, const Marks *marks);

/* Lists the unread parts, each with its lines. */
Line FeedbackPage_unread(const View *v, const Marks *marks);
void FeedbackPage_write(Document *d, const View *v, const Marks *marks);

/* Sums the class up, for the next lecture. */
void FeedbackPage_write_summary(Document *d, const View *v, MarksList list);

void FeedbackPage_write_class(Document *d, const View *v, MarksList list, bool in_detail);

#endif

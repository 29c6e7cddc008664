/* Marks as a report: a page for one student. */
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

/* "2 mistakes; score 85" */
Line FeedbackPage_result(const View *v, const Marks *marks);

/* Names the student, or else their file. */
Line FeedbackPage_name(const View *v, const Marks *marks);
Line FeedbackPage_part_name(const View *v, const Marks *marks, const MarkedPart *part);

/* Tells the mistakes of one part, each cause once. */
Lines FeedbackPage_of_part(const View *v, const Marks *marks, uint32_t part);

#endif

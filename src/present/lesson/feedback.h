/* What a student is told about an answer. */
#ifndef LRTUTOR_PRESENT_LESSON_FEEDBACK_H
#define LRTUTOR_PRESENT_LESSON_FEEDBACK_H

#include "present/sheet.h"
#include "tutor/practice/judgement.h"
#include "tutor/practice/practice.h"

/* In a form that could be typed as the answer. */
Line Feedback_parts(const View *v, const Question *question, Parts parts);
Line Feedback_on_answer(const View *v, const Question *question, const Judgement *judgement);

/* Gives the diagnosis of a first miss, which keeps the answer back. */
Line Feedback_on_first_miss(const View *v, const Question *question, const Judgement *judgement);

Sheet *Feedback_score(const View *v, const Practice *practice);

/* A skill's `reason` for a question that one step answers: the reason of that step. */
Line Feedback_reason_of_answer(const View *v, const Question *question);

/* Writes the heads of the RESULT_COUNT columns of a score into `cells`. */
void Feedback_score_head(const View *v, Line *cells);

/* Writes a row of those columns. `counts` is by result. */
void Feedback_score_row(const View *v, const uint32_t *counts, Line *cells);

#endif

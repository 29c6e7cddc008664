/* What a student is told about an answer. */
#ifndef LRTUTOR_PRESENT_FEEDBACK_H
#define LRTUTOR_PRESENT_FEEDBACK_H

#include "present/sheet.h"
#include "tutor/judgement.h"
#include "tutor/practice.h"

/* In a form that could be typed as the answer. */
Line Asking_parts(const View *v, const Question *question, Parts parts);
Line Asking_feedback(const View *v, const Question *question, const Judgement *judgement);
Sheet *Asking_score(const View *v, const Practice *practice);

#endif

/* The words of practice: questions, hints, and what is said of an answer. */
#ifndef LRTUTOR_PRESENT_ASKING_H
#define LRTUTOR_PRESENT_ASKING_H

#include "present/line.h"

Line Asking_question(const View *v, const Question *question);
/* How an answer is written, by an example that is not of this grammar. */
Line Asking_form(const View *v, const Question *question);
Line Asking_rule(const View *v, const Question *question);
Line Asking_where(const View *v, const Question *question);

#endif

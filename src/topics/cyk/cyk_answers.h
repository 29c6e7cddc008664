/* The questions about the cells of CYK, and the marking of a triangle that a student has written.
 */
#ifndef LRTUTOR_TOPICS_CYK_CYK_ANSWERS_H
#define LRTUTOR_TOPICS_CYK_CYK_ANSWERS_H

#include "tutor/practice/question.h"

/* Of the cells that stay empty, only the first in each row is asked about. */
void CykAnswers_ask(Quiz *quiz);
extern const PartKind *const CYK_PARTS[];

#endif

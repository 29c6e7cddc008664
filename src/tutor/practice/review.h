/* Finds the student's weakest skills in the stored progress, and makes fresh exercises for them. */
#ifndef LRTUTOR_TUTOR_PRACTICE_REVIEW_H
#define LRTUTOR_TUTOR_PRACTICE_REVIEW_H

#include "tutor/lesson.h"

typedef struct {
    const char *skill; /* its key */
    const Method *method;
    uint32_t answered;
    uint32_t missed; /* in halves, since an answer with help counts as one half */
} Weakness;

typedef VEC(Weakness) Weaknesses;

/* Lists the skills with any miss, the weakest first, for the methods that have fresh exercises. */
Weaknesses Review_weaknesses(Arena *arena, const Registry *registry);

/* Gives an exercise that asks for the skill and has not been practised, or NULL if none is found.
 */
Lesson *Review_lesson(Arena *arena, LessonRequest request, const Weakness *weakness);

#endif

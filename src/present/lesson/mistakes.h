/* The mistakes in what a student has handed in, as a report. */
#ifndef LRTUTOR_PRESENT_LESSON_MISTAKES_H
#define LRTUTOR_PRESENT_LESSON_MISTAKES_H

#include "present/document.h"
#include "tutor/marks.h"

/* A mistake's row, column, what stands there, what should, and why. */
typedef struct MistakeText {
    Line row;
    Line column;
    Line found;
    Line expected;
    Line why;
} MistakeText;

MistakeText Mistakes_describe(const View *v, const Marks *marks, const Mistake *mistake);
void Mistakes_write(Document *d, const View *v, MarksList list, bool in_detail);

#endif

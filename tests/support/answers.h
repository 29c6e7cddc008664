/* Answers that lrtutor prints, and their marks. */
#ifndef LRTUTOR_TESTS_SUPPORT_ANSWERS_H
#define LRTUTOR_TESTS_SUPPORT_ANSWERS_H

#include "export/format.h"
#include "present/marking/marking.h"

/* So many seeds in a row have different notations. */
enum { ANSWERS_NOTATIONS = 6 };

/* Gives a built lesson on a random grammar, with one task and one sentence. */
Lesson *Answers_lesson(uint32_t seed, const char *method);

/* Prints all tasks of the report's lesson. */
const char *Answers_print(Report report, Format format);

/* Marks a text in which every part is expected. A failure shows it, with its mistakes. */
Marks Answers_mark(const Lesson *lesson, const char *text);

#endif

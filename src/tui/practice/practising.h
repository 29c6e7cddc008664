/* Practice: a question, its answer, and at the end the score. */
#ifndef LRTUTOR_TUI_PRACTICE_PRACTISING_H
#define LRTUTOR_TUI_PRACTICE_PRACTISING_H

#include "tui/core/app.h"

/* Asks for the weakest skills, on fresh grammars. */
void Practising_review(App *app);

/* At the first question of the lesson that is still open. */
void Practising_resume(App *app, const char *phase);
/* At the start of a task it resumes. Anywhere else it asks for what comes next. */
void Practising_open(App *app);

#endif

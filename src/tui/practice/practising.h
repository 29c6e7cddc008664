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

/* Goes on where Practising_question said that it was. */
void Practising_open_at(App *app, uint32_t question);

/* Gives the question that the mode on top is to ask next. */
uint32_t Practising_question(const App *app);

#endif

/* The lesson, step by step. */
#ifndef LRTUTOR_TUI_STEPPING_H
#define LRTUTOR_TUI_STEPPING_H

#include "tui/app.h"

/* How long to wait for a key, in milliseconds; negative for ever. NO_KEY is then to be taken. */
int App_timeout(const App *app);
/* It pauses at the end of a task, and where there is something to pick. */
void Stepping_play_on(App *app);
/* Of a side view with steps of its own. */
void Stepping_within(App *app, uint32_t count);
/* The page of the lesson's present step. */
Page Stepping_page(App *app, const View *v);
extern const Mode LESSON_MODE;

#endif

/* The screen's code, run within the test and without a terminal. */
#ifndef LRTUTOR_TESTS_SUPPORT_OFFSCREEN_H
#define LRTUTOR_TESTS_SUPPORT_OFFSCREEN_H

#include "tui/core/app.h"

/* At 80x24. With a NULL lesson it is the picker. */
App *Offscreen_open(Lesson *lesson);
/* Takes the key, and draws. */
void Offscreen_press(App *app, Key key);
/* The characters of the screen. */
const char *Offscreen_text(void);
/* The same with their attributes, as bytes that are only good for comparing. */
const char *Offscreen_look(void);

#endif

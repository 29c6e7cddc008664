/* Stepping in front of a room: stops for a clicker, and a pause before each step is shown. */
#ifndef LRTUTOR_TUI_MODES_LECTURING_H
#define LRTUTOR_TUI_MODES_LECTURING_H

#include "tui/core/app.h"

/* Goes on or back to the nearest stop that the exercise names, and tells whether there is one. */
bool Lecturing_go_to_stop(App *app, bool onwards);

/* Tells whether a key that steps on only puts the question this time. */
bool Lecturing_asks_first(App *app);

void Lecturing_toggle(App *app);

/* Gives the page that asks for the next step. It marks what that follows from, and nothing else. */
Page Lecturing_question(App *app, const View *now);

#endif

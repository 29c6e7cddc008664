/* Jumping to a step, to a state, or to the parse of a sentence that the user types. */
#ifndef LRTUTOR_TUI_TOOLS_JUMPING_H
#define LRTUTOR_TUI_TOOLS_JUMPING_H

#include "tui/core/app.h"

void Jumping_to_step(App *app);
/* Gives false, after saying why, if the task has not got one more parse. */
bool Jumping_add_sentence(App *app, const char *text);
void Jumping_to_sentence(App *app);

/* Shows the trees of the sentence that is being parsed, or else asks for one. */
void Jumping_to_trees(App *app);
/* Shows the trees of a sentential form. Gives false after saying why it cannot. */
bool Jumping_derive(App *app, const char *text);

#endif

/* A grammar that is typed or pasted, without a file or an editor. */
#ifndef LRTUTOR_TUI_MODES_OWN_GRAMMAR_H
#define LRTUTOR_TUI_MODES_OWN_GRAMMAR_H

#include "tui/core/mode.h"

/* Offers the text, which may be empty, as a new grammar. */
void OwnGrammar_open(App *app, const char *text);

/* Edits the text that the present lesson was typed as. */
void OwnGrammar_edit(App *app);

#endif

/* A grammar that is typed or pasted, without a file or an editor. */
#ifndef LRTUTOR_TUI_MODES_OWN_GRAMMAR_H
#define LRTUTOR_TUI_MODES_OWN_GRAMMAR_H

#include "tui/core/app.h"

/* Takes the text that has been typed, as a request for a lesson. It must store the text. */
typedef void TextTaker(App *app, LessonRequest request);

/* Lets the user edit the text, and then hands it to `taker`. If they leave before that, it is kept,
 * unless it `is_stored` and unchanged. */
void OwnGrammar_ask(App *app, const char *text, bool is_stored, TextTaker *taker);

/* Offers the text, which may be empty, as a new grammar. */
void OwnGrammar_open(App *app, const char *text);

#endif

/* A grammar that is typed or pasted, without a file or an editor. */
#ifndef LRTUTOR_TUI_MODES_OWN_GRAMMAR_H
#define LRTUTOR_TUI_MODES_OWN_GRAMMAR_H

#include "tui/core/app.h"

/* Takes the text that has been typed, as a request for a lesson. It must store the text, unless the
 * request names a file. */
typedef void TextTaker(App *app, LessonRequest request);

/* Lets the user edit the text, and then hands it to `taker`. With a `file`, each change is written
 * there at once. With NULL, the text is kept if the user leaves, unless it `is_stored` and
 * unchanged. */
void OwnGrammar_ask(App *app, const char *text, bool is_stored, const char *file, TextTaker *taker);

/* Stores the text of a taker's request, and gives the request that opens it. */
LessonRequest OwnGrammar_keep(App *app, LessonRequest request);

/* Offers the text of this file, which need not be a grammar yet, for editing. */
void OwnGrammar_open_file(App *app, const char *file, TextTaker *taker);

/* Shows the text as a new lesson. */
TextTaker OwnGrammar_show;

/* Gives the file that the editor on top of the stack writes, or NULL. */
const char *OwnGrammar_file(const App *app);

/* Offers the text, which may be empty, as a new grammar. */
void OwnGrammar_open(App *app, const char *text);

#endif

/* A document on the screen, laid out just as for printing. */
#ifndef LRTUTOR_TUI_PAGER_H
#define LRTUTOR_TUI_PAGER_H

#include "tui/app.h"

Page Pager_page(App *app, const View *v);
void Pager_open(App *app, const Mode *mode, const char *heading,
                void (*write)(App *app, Document *document, const View *v));
/* A fresh arena for a side view; that of the last one is freed. */
Arena *Side_renew(App *app);
extern const Command PAGER_COMMANDS[];
extern const Mode PAGER_MODE;

#endif

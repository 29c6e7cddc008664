/* A document on the screen, laid out just as for printing. It is the first member of the state of
 * a mode whose page is Pager_page. */
#ifndef LRTUTOR_TUI_WIDGETS_PAGER_H
#define LRTUTOR_TUI_WIDGETS_PAGER_H

#include "tui/core/app.h"

typedef struct Pager Pager;

struct Pager {
    Layer layer;
    const char *heading;
    void (*write)(App *app, const Pager *pager, Document *document, const View *v);
    Arena *lines_arena; /* they are made anew when the width changes */
    Sheet *lines;
    uint32_t width;
};

Page Pager_page(App *app, Layer *layer, const View *v);
extern const Mode PAGER_MODE;

#endif

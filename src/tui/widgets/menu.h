/* A list to choose from. A menu with more state has this as its first member. */
#ifndef LRTUTOR_TUI_WIDGETS_MENU_H
#define LRTUTOR_TUI_WIDGETS_MENU_H

#include "tui/core/app.h"

typedef struct Menu Menu;

typedef struct {
    const char *heading; /* to be translated */
    Sheet *(*sheet)(App *app, const Menu *menu, const View *v);
    Line (*note)(App *app, const Menu *menu, const View *v); /* may be NULL */
    void (*choose)(App *app, const Menu *menu);
    /* True if the sheet has a row with a heading above this choice. It may be NULL. */
    bool (*has_heading)(const App *app, uint32_t choice);
} MenuKind;

struct Menu {
    Layer layer;
    const MenuKind *kind;
    uint32_t count;
    uint32_t chosen;
};

void Menu_open(App *app, const MenuKind *kind, uint32_t count, uint32_t chosen);

/* Makes a menu at the front of `size` zeroed bytes, to be filled in and pushed. */
Menu *Menu_new(App *app, const MenuKind *kind, size_t size);

#endif

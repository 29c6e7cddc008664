/* A mode is a small table of functions: it composes a page, and its commands change the state. The
 * same commands give the key bar and the help. Modes lie on a stack, with the lesson or the picker
 * at the bottom. */
#ifndef LRTUTOR_TUI_CORE_MODE_H
#define LRTUTOR_TUI_CORE_MODE_H

#include "present/document.h"
#include "present/scene.h"
#include "tui/core/canvas.h"
#include "tui/core/input.h"

typedef struct App App;
typedef struct Layer Layer;

typedef struct {
    Key keys[4];
    const char *label; /* the keys, as the bar and the help name them; NULL if another does that */
    const char *bar;   /* one word, or NULL to be left out of the bar */
    const char *help;
    void (*run)(App *app);
    bool (*is_in_bar)(const App *app); /* NULL for always */
    const char *buttons; /* on a web page: their names, key by key with bars between; or NULL */
} Command;

typedef struct {
    Line heading; /* in place of the tabs */
    Lines tabs;   /* in place of the phases */
    uint32_t tab; /* the one that is open */
    Line status;  /* in place of the number of the step */
    Scene scene;
    Lines notes;          /* paragraphs */
    uint32_t note_height; /* the least; the panes above do not move for what fits in it */
    const Input *input;   /* or NULL */
    Line prompt;          /* before the input */
    const char *text; /* all that is being edited, if the input is only one line of it; or NULL */
    /* On a web page, writes a document in place of the scene. It may be NULL. */
    void (*write)(App *app, Document *document);
} Page;

/* The list of commands at this index is always in the bar, at its right end. */
enum { GENERAL_LIST = 2, COMMAND_LISTS };

/* The modes that a web page's address can name. Any other is on the way between them. */
typedef enum {
    PLACE_BETWEEN,
    PLACE_START,
    PLACE_LESSON,
    PLACE_PRACTICE,
    PLACE_SHEET,
    PLACE_EDITOR
} ModePlace;

typedef struct {
    Page (*compose)(App *app, Layer *layer, const View *v);
    const Command *commands[COMMAND_LISTS]; /* each ends in an entry without `run` */

    /* Any of the rest may be left empty. */

    /* Is called with each event, before any of the others. */
    void (*before_event)(App *app);
    /* Gets a click on one of the page's own tabs. */
    void (*choose_tab)(App *app, uint32_t tab);
    /* Gets the keys that no command takes, and NO_KEY when the delay that it asked for is over. */
    void (*take)(App *app, Key key);
    /* Gets a click in a pane, on a fact or on that row of its sheet. */
    void (*click)(App *app, const Hit *hit, uint32_t row);
    /* Tells whether a command is switched off for now, and says why. */
    bool (*refuses)(App *app, const Command *command);
    /* Gets pasted text. If this is NULL, the mode that shows a lesson gets it. */
    void (*paste)(App *app, const char *text);
    /* Gets the whole text that a web page's input holds now. */
    void (*retype)(App *app, const char *text);
    /* Is called as the layer leaves the stack, also when the program ends. */
    void (*leave)(App *app, Layer *layer);
    bool keeps_panes; /* it shows those of the mode below, scrolled as they are */
    ModePlace place;
} Mode;

/* A mode on the stack. The mode keeps its state in a private struct whose first member this is. */
struct Layer {
    const Mode *mode;
    Arena *arena; /* which is freed with it */
    Layer *below;
};

#define KEYS_ON                                                                                    \
    { RIGHT_KEY, ' ', PAGE_DOWN_KEY }

#define KEYS_BACK                                                                                  \
    { LEFT_KEY, BACKSPACE_KEY, PAGE_UP_KEY }

#define COMMANDS_END                                                                               \
    { .run = NULL }

/* Those of any list to choose from. */
#define COMMANDS_TO_CHOOSE(move, open)                                                             \
    {{UP_KEY, DOWN_KEY, PAGE_UP_KEY, PAGE_DOWN_KEY},                                               \
     N_("↑↓"),                                                                                     \
     N_("choose"),                                                                                 \
     N_("move the choice"),                                                                        \
     move,                                                                                         \
     NULL,                                                                                         \
     NULL},                                                                                        \
        {{HOME_KEY, END_KEY}, NULL, NULL, NULL, move, NULL, NULL}, {                               \
        {ENTER, RIGHT_KEY, ' '}, "Enter", N_("open"), N_("open what is chosen"), open, NULL, NULL  \
    }

#endif

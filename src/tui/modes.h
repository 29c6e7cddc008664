/* The modes, and the commands by which one leads to another. */
#ifndef LRTUTOR_TUI_MODES_H
#define LRTUTOR_TUI_MODES_H

#include "tui/app.h"

#define KEYS_ON                                                                                    \
    { SPECIAL(KEY_RIGHT), ' ', SPECIAL(KEY_NPAGE) }
#define KEYS_BACK                                                                                  \
    { SPECIAL(KEY_LEFT), SPECIAL(KEY_BACKSPACE), SPECIAL(KEY_PPAGE) }
#define COMMANDS_END                                                                               \
    { .run = NULL }
/* Those of any list to choose from. */
#define COMMANDS_TO_CHOOSE(move, open)                                                             \
    {{SPECIAL(KEY_UP), SPECIAL(KEY_DOWN), SPECIAL(KEY_PPAGE), SPECIAL(KEY_NPAGE)},                 \
     N_("↑↓"),                                                                                     \
     N_("choose"),                                                                                 \
     N_("move the choice"),                                                                        \
     move,                                                                                         \
     NULL},                                                                                        \
        {{SPECIAL(KEY_HOME), SPECIAL(KEY_END)}, NULL, NULL, NULL, move, NULL}, {                   \
        {ENTER, SPECIAL(KEY_RIGHT), ' '}, "Enter", N_("open"), N_("open what is chosen"), open,    \
            NULL                                                                                   \
    }
#define COMMAND_BACK                                                                               \
    { {ESCAPE}, "Esc", N_("back"), N_("go back"), App_pop, NULL }

#endif

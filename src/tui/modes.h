/* The modes, and the commands by which one leads to another. */
#ifndef LRTUTOR_TUI_MODES_H
#define LRTUTOR_TUI_MODES_H

#include "tui/app.h"

extern const Mode LESSON_MODE;
extern const Mode WHY_MODE;
extern const Mode PROMPT_MODE;

/* Scrolling and zooming; help and quitting; leaving a mode. */
extern const Command PANE_COMMANDS[];
extern const Command GENERAL_COMMANDS[];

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

/* The page of the lesson's present step. */
Page Stepping_page(App *app, const View *v);
void Stepping_play_on(App *app);
/* Of a side view with steps of its own. */
void Stepping_within(App *app, uint32_t count);

void Panes_scroll(App *app, uint32_t pane, int rows);
void Panes_scroll_by_key(App *app);
void Panes_focus_next(App *app);
void Mouse_take(App *app);

void Prompt_open(App *app, Prompt prompt);
void Menu_open(App *app, Menu menu);
/* Lets the arrow keys move a choice among `count`. */
uint32_t Menu_moved(const App *app, uint32_t chosen, uint32_t count);
void Pager_open(App *app, const Mode *mode, const char *heading,
                void (*write)(App *app, Document *document, const View *v));
Page Pager_page(App *app, const View *v);
extern const Mode PAGER_MODE;
extern const Command PAGER_COMMANDS[];
/* A fresh arena for a side view; that of the last one is freed. */
Arena *Side_renew(App *app);

void Help_open(App *app);
void Picker_open(App *app);
void Going_to_step(App *app);
void Going_to_sentence(App *app);
/* Gives false, after saying why, if the task has not got one more parse. */
bool Going_add_sentence(App *app, const char *text);
void Search_open(App *app);
void Why_open(App *app);
void Why_open_on(App *app, Fact fact, uint32_t pane);
void Methods_open(App *app);
/* Shows the task with that method, at the first step of the phase if it has one. */
bool Methods_switch(App *app, Method method, Phase phase);
void Classes_open(App *app);
void Conflicts_open(App *app);
void Walking_open(App *app);
void Comparing_open(App *app);
void Transforming_open(App *app);
void Saving_open(App *app);
/* Saves the lesson's grammar under a free name; NULL if that fails. */
const char *Saving_grammar(App *app, Lesson *lesson);
void Editing_run(App *app);
void Practising_open(App *app);
/* At the first question of the lesson that is still open. */
void Practising_resume(App *app, Phase phase);

#endif

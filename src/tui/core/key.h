/* Keys and other events, in terms that do not depend on the back end. */
#ifndef LRTUTOR_TUI_CORE_KEY_H
#define LRTUTOR_TUI_CORE_KEY_H

#include "base/base.h"

/* A character, or one of the values below. */
typedef uint32_t Key;

#define CONTROL(letter) ((Key)((letter)&0x1F))

enum {
    NO_KEY = 0, /* the wait for one is over */
    TAB = '\t',
    ENTER = '\n',
    ESCAPE = 27,
    /* The rest lie above all characters. */
    FIRST_NAMED_KEY = 0x110000,
    UP_KEY = FIRST_NAMED_KEY,
    DOWN_KEY,
    LEFT_KEY,
    RIGHT_KEY,
    HOME_KEY,
    END_KEY,
    PAGE_UP_KEY,
    PAGE_DOWN_KEY,
    BACKSPACE_KEY,
    DELETE_KEY,
    SHIFT_TAB_KEY,
    SHIFT_UP_KEY,
    SHIFT_DOWN_KEY,
    SHIFT_LEFT_KEY,
    SHIFT_RIGHT_KEY,
    WORD_LEFT_KEY,
    WORD_RIGHT_KEY,
    F1_KEY,
    PASTE,
    CLICK,
    WHEEL_UP_KEY,
    WHEEL_DOWN_KEY,
    RETYPE, /* the input of a web page holds the event's text now */
    REDRAW, /* nothing is to be done but drawing again */
    GONE,   /* the terminal is, or a signal asks us to end */
};

typedef struct {
    Key key;
    uint32_t y; /* of the mouse */
    uint32_t x;
    const char *text; /* that is pasted; it lasts until the next paste */
} Event;

/* Lets the arrow keys move a choice among `count`. */
uint32_t Key_moves_choice(Key key, uint32_t chosen, uint32_t count);

/* Gives the step among `count` after a key that steps on or back, Home or End. */
uint32_t Key_moves_step(Key key, uint32_t step, uint32_t count);

#endif

#include "web/keys.h"

#define CONTROL_PREFIX "Control+"

static const struct {
    const char *name;
    Key key;
} NAMES[] = {
    {"ArrowUp", UP_KEY},
    {"ArrowDown", DOWN_KEY},
    {"ArrowLeft", LEFT_KEY},
    {"ArrowRight", RIGHT_KEY},
    {"Home", HOME_KEY},
    {"End", END_KEY},
    {"PageUp", PAGE_UP_KEY},
    {"PageDown", PAGE_DOWN_KEY},
    {"Backspace", BACKSPACE_KEY},
    {"Delete", DELETE_KEY},
    {"Enter", ENTER},
    {"Escape", ESCAPE},
    {"Tab", TAB},
    {"F1", F1_KEY},
    {"Shift+Tab", SHIFT_TAB_KEY},
    {"Shift+ArrowUp", SHIFT_UP_KEY},
    {"Shift+ArrowDown", SHIFT_DOWN_KEY},
    {"Shift+ArrowLeft", SHIFT_LEFT_KEY},
    {"Shift+ArrowRight", SHIFT_RIGHT_KEY},
    {"Timer", NO_KEY},
};

Key Keys_read(const char *name) {
    for (uint32_t i = 0; i < COUNT_OF(NAMES); i++)
        if (Text_equal(NAMES[i].name, name))
            return NAMES[i].key;
    if (Text_starts(name, CONTROL_PREFIX) && name[strlen(CONTROL_PREFIX)])
        return CONTROL(name[strlen(CONTROL_PREFIX)]);
    return Text_length(name) == 1 ? Text_peek(name) : REDRAW;
}

const char *Keys_name(Arena *arena, Key key) {
    for (uint32_t i = 0; i < COUNT_OF(NAMES); i++)
        if (NAMES[i].key == key)
            return NAMES[i].name;
    return key < ' ' ? Text_format(arena, CONTROL_PREFIX "%c", (int)('a' - 1 + key))
                     : Text_format(arena, "%c", (int)key);
}

/* Keys by the names that a browser gives them. */
#ifndef LRTUTOR_WEB_KEYS_H
#define LRTUTOR_WEB_KEYS_H

#include "base/text.h"
#include "tui/core/key.h"

/* Takes "x", "Enter", "Shift+Tab" or "Control+k". Any other name gives REDRAW. */
Key Keys_read(const char *name);
const char *Keys_name(Arena *arena, Key key);

#endif

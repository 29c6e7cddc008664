/* One line of typed text, with the usual editing keys. */
#ifndef LRTUTOR_TUI_CORE_INPUT_H
#define LRTUTOR_TUI_CORE_INPUT_H

#include "base/text.h"
#include "tui/core/key.h"

typedef struct {
    Arena *arena;
    VEC(Rune) runes;
    uint32_t cursor;
} Input;

/* Types the text at the cursor. A tab or a line end becomes a space. */
void Input_insert(Input *input, const char *text);

/* False if the key is not one for editing. */
bool Input_take(Input *input, Key key);
void Input_clear(Input *input);
/* Puts this text in place of the old. */
void Input_set(Input *input, const char *text);
/* The first `count` characters, or with NONE all. */
const char *Input_text(Arena *arena, const Input *input, uint32_t count);

#endif

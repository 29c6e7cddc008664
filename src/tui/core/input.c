#include "tui/core/input.h"

#include <string.h>

static void erase_range(Input *input, Range range) {
    if (range.first >= range.end)
        return;
    memmove(input->runes.at + range.first, input->runes.at + range.end,
            (input->runes.count - range.end) * sizeof(Rune));
    input->runes.count -= range.end - range.first;
    input->cursor = range.first;
}

static void insert(Input *input, Rune rune) {
    PUSH(input->arena, input->runes, rune);
    Rune *at = input->runes.at + input->cursor++;
    memmove(at + 1, at, (input->runes.count - input->cursor) * sizeof(Rune));
    *at = rune;
}

static uint32_t start_of_word(const Input *input) {
    uint32_t at = input->cursor;
    while (at > 0 && input->runes.at[at - 1] == ' ')
        at--;
    while (at > 0 && input->runes.at[at - 1] != ' ')
        at--;
    return at;
}

static uint32_t end_of_word(const Input *input) {
    uint32_t at = input->cursor;
    while (at < input->runes.count && input->runes.at[at] == ' ')
        at++;
    while (at < input->runes.count && input->runes.at[at] != ' ')
        at++;
    return at;
}

void Input_insert(Input *input, const char *text) {
    while (*text) {
        Rune rune = Text_next(&text);
        if (rune == '\t' || rune == '\n')
            insert(input, ' ');
        else if (!Rune_is_control(rune))
            insert(input, rune);
    }
}

bool Input_take(Input *input, Key key) {
    uint32_t here = input->cursor;
    uint32_t before = here - (here > 0);
    uint32_t after = MIN(here + 1, input->runes.count);
    if (key == LEFT_KEY || key == CONTROL('b'))
        input->cursor = before;
    else if (key == RIGHT_KEY || key == CONTROL('f'))
        input->cursor = after;
    else if (key == WORD_LEFT_KEY)
        input->cursor = start_of_word(input);
    else if (key == WORD_RIGHT_KEY)
        input->cursor = end_of_word(input);
    else if (key == HOME_KEY || key == CONTROL('a'))
        input->cursor = 0;
    else if (key == END_KEY || key == CONTROL('e'))
        input->cursor = input->runes.count;
    else if (key == BACKSPACE_KEY)
        erase_range(input, (Range){before, here});
    else if (key == DELETE_KEY || key == CONTROL('d'))
        erase_range(input, (Range){here, after});
    else if (key == CONTROL('w'))
        erase_range(input, (Range){start_of_word(input), here});
    else if (key == CONTROL('u'))
        erase_range(input, (Range){0, here});
    else if (key == CONTROL('k'))
        erase_range(input, (Range){here, input->runes.count});
    else if (key < FIRST_NAMED_KEY && !Rune_is_control(key))
        insert(input, key);
    else
        return false;
    return true;
}

void Input_clear(Input *input) {
    input->runes.count = 0;
    input->cursor = 0;
}

const char *Input_text(Arena *arena, const Input *input, uint32_t count) {
    Buffer text = Buffer_make(arena);
    for (uint32_t i = 0; i < MIN(count, input->runes.count); i++)
        Buffer_add_rune(&text, input->runes.at[i]);
    return Buffer_text(&text);
}

void Input_set(Input *input, const char *text) {
    Input_clear(input);
    Input_insert(input, text);
}

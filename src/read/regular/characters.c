#include "read/regular/characters.h"

#include "base/heap.h"

#include <ctype.h>
#include <stdlib.h>

static const char ESCAPES[] = "abfnrtv";
static const char ESCAPED[] = "\a\b\f\n\r\t\v";

static const struct {
    const char *name;
    const char *stretches;
} NAMED[] = {{"[:alpha:]", "AZaz"},   {"[:digit:]", "09"},      {"[:alnum:]", "09AZaz"},
             {"[:upper:]", "AZ"},     {"[:lower:]", "az"},      {"[:space:]", "\t\r  "},
             {"[:blank:]", "\t\t  "}, {"[:xdigit:]", "09AFaf"}, {"[:punct:]", "!/:@[`{~"},
             {"[:print:]", " ~"},     {"[:graph:]", "!~"},      {"[:cntrl:]", "\x01\x1f\x7f\x7f"}};

static Rune read_digits(const char **text, const char *digits, size_t most, int base) {
    char number[4] = {0};
    size_t size = MIN(strspn(*text, digits), most);
    memcpy(number, *text, size);
    *text += size;
    return (Rune)strtol(number, NULL, base);
}

Rune Characters_next(const char **text) {
    if (**text != '\\' || !(*text)[1])
        return Text_next(text);
    (*text)++;
    if (**text >= '0' && **text <= '7')
        return read_digits(text, "01234567", 3, 8);
    if (**text == 'x' && isxdigit((unsigned char)(*text)[1])) {
        (*text)++;
        return read_digits(text, "0123456789abcdefABCDEF", 2, 16);
    }
    const char *escape = strchr(ESCAPES, **text);
    Rune rune = Text_next(text);
    return escape ? (Rune)ESCAPED[escape - ESCAPES] : rune;
}

static void add(Arena *arena, Heap *stretches, Rune first, Rune last, bool ignores_case) {
    Heap_push(arena, stretches, first, last);
    for (Rune rune = MAX(first, 'A'); ignores_case && rune <= MIN(last, 'z'); rune++)
        if (Rune_is_letter(rune))
            Heap_push(arena, stretches, rune ^ ('a' - 'A'), rune ^ ('a' - 'A'));
}

static Characters merged(Arena *arena, Heap stretches) {
    Characters set = {0};
    while (stretches.count > 0) {
        Rune first = (Rune)stretches.at[0].cost;
        Rune last = Heap_pop(&stretches).value;
        if (set.count == 0 || first > LAST(set) + 1) {
            PUSH(arena, set, first);
            PUSH(arena, set, last);
        }
        LAST(set) = MAX(LAST(set), last);
    }
    return set;
}

static Characters complement(Arena *arena, Characters set) {
    Characters rest = {0};
    for (uint32_t i = 0; i <= set.count; i += 2) {
        Rune first = i > 0 ? set.at[i - 1] + 1 : 0;
        Rune end = i < set.count ? set.at[i] : LAST_RUNE + 1;
        if (first < end) {
            PUSH(arena, rest, first);
            PUSH(arena, rest, end - 1);
        }
    }
    return rest;
}

Characters Characters_of(Arena *arena, Rune rune, bool ignores_case) {
    Heap stretches = {0};
    add(arena, &stretches, rune, rune, ignores_case);
    return merged(arena, stretches);
}

/* Gives false for a stretch that runs backwards, or a name that is not known. */
static bool read_member(Arena *arena, const char **text, Heap *stretches, bool ignores_case) {
    for (uint32_t i = 0; i < COUNT_OF(NAMED); i++) {
        if (!Text_starts(*text, NAMED[i].name))
            continue;
        for (const char *ends = NAMED[i].stretches; *ends; ends += 2)
            add(arena, stretches, (Rune)ends[0], (Rune)ends[1], ignores_case);
        *text += strlen(NAMED[i].name);
        return true;
    }
    if (Text_starts(*text, "[:^"))
        return false;
    Rune first = Characters_next(text);
    Rune last = first;
    if (**text == '-' && (*text)[1] && (*text)[1] != ']') {
        (*text)++;
        last = Characters_next(text);
    }
    add(arena, stretches, first, last, ignores_case);
    return first <= last;
}

Characters Characters_read(Arena *arena, const char **text, bool ignores_case) {
    if (**text == '.') {
        (*text)++;
        return complement(arena, Characters_of(arena, '\n', false));
    }
    if (**text != '[')
        return Characters_of(arena, Characters_next(text), ignores_case);
    bool is_negated = (*text)[1] == '^';
    *text += 1 + is_negated;
    Heap stretches = {0};
    do {
        if (!**text || !read_member(arena, text, &stretches, ignores_case))
            return (Characters){0};
    } while (**text != ']');
    (*text)++;
    return is_negated ? complement(arena, merged(arena, stretches)) : merged(arena, stretches);
}

static void add_rune(Buffer *text, Rune rune, bool is_in_class) {
    const char *escaped = rune > 0 && rune < ' ' ? strchr(ESCAPED, (int)rune) : NULL;
    if (escaped)
        Buffer_add(text, Text_format(text->arena, "\\%c", ESCAPES[escaped - ESCAPED]));
    else if (rune < ' ' || Rune_is_control(rune) || (rune >= 0xD800 && rune < 0xE000))
        Buffer_add(text, Text_format(text->arena, "\\x%02X", rune));
    else if (is_in_class && rune < 0x80 && strchr("]\\^-", (int)rune))
        Buffer_add(text, Text_format(text->arena, "\\%c", (char)rune));
    else
        Buffer_add_rune(text, rune);
}

const char *Characters_text(Arena *arena, Characters set) {
    Buffer text = Buffer_make(arena);
    if (set.count == 2 && set.at[0] == set.at[1] && set.at[0] != ' ') {
        add_rune(&text, set.at[0], false);
        return Buffer_text(&text);
    }
    bool is_negated = set.count > 0 && LAST(set) == LAST_RUNE;
    set = is_negated ? complement(arena, set) : set;
    Buffer_add(&text, is_negated ? "[^" : "[");
    for (uint32_t i = 0; i < set.count; i += 2) {
        add_rune(&text, set.at[i], true);
        Buffer_add(&text, set.at[i + 1] > set.at[i] + 1 ? "-" : "");
        if (set.at[i + 1] > set.at[i])
            add_rune(&text, set.at[i + 1], true);
    }
    Buffer_add(&text, "]");
    return Buffer_text(&text);
}

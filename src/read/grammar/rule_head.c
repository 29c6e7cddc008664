#include "read/grammar/rule_head.h"

#include "read/text/spellings.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { CIRCLED_ONE = 0x2460 };

static const char *const BULLETS[] = {"- ", "* ", "+ ", "> ", "•", "◦", "▪", "●", "‣", "·", NULL};

const char *Head_skip_label(const char *text, uint32_t *number) {
    text = Text_skip_spaces(text + Text_starts_any(text, BULLETS));
    const char *digits = text + (*text == '(' || *text == '[');
    if (islower((unsigned char)*digits) && Text_starts(digits + 1, ") "))
        return Text_skip_spaces(digits + 2);
    /* A letter may stand before the number, as in "P1)". */
    size_t after_letter = isalpha((unsigned char)*text) ? strspn(text + 1, "0123456789") : 0;
    if (after_letter > 0 && text[after_letter + 1] == ')')
        digits = ++text;
    const char *after = text;
    Rune rune = *text ? Text_next(&after) : 0;
    if (rune >= CIRCLED_ONE && rune < CIRCLED_ONE + 20) {
        *number = rune - CIRCLED_ONE + 1;
        return Text_skip_spaces(after);
    }
    size_t size = strspn(digits, "0123456789");
    const char *end = digits + size;
    if (size == 0 || size > 6 || !*end || !strchr(digits > text ? ")]" : ".:)- \t", *end) ||
        Text_starts_any(Text_skip_spaces(end), ARROWS))
        return text;
    *number = (uint32_t)strtoul(digits, NULL, 10);
    end += strspn(end, ".:)] \t");
    return Text_skip_spaces(end + (*end == '-'));
}

static bool ends_name(const char *at) {
    return !*at || strchr(" \t:=>", *at) || Text_starts_any(at, ARROWS) ||
           Text_starts_any(at, BARS);
}

const char *Head_left_side(Arena *arena, Phrase phrase, Token *lhs) {
    const char *text = phrase.text;
    const char *close = *text == '<' ? text + 1 + strcspn(text + 1, "<>") : text;
    if (*close == '>' && close > text + 1 && Rune_is_wordy(Text_peek(Text_skip_spaces(text + 1)))) {
        size_t primes = strspn(close + 1, "'");
        const char *name = Text_trim(arena, Text_copy(arena, text + 1, (size_t)(close - text - 1)));
        *lhs = (Token){TOKEN_ANGLED, Text_format(arena, "%s%.*s", name, (int)primes, close + 1),
                       phrase.place};
        return close + 1 + primes;
    }
    const char *end = text;
    while (!ends_name(end))
        Text_next(&end);
    *lhs = (Token){TOKEN_BARE, Text_copy(arena, text, (size_t)(end - text)), phrase.place};
    return end > text && *text != '\'' && *text != '"' ? end : NULL;
}

static Head read_from(Arena *arena, Phrase line, uint32_t number) {
    Head head = {.number = number};
    const char *end = Head_left_side(arena, line, &head.lhs);
    if (!end)
        return head;
    const char *arrow = Text_skip_spaces(end);
    size_t size = MAX(Text_starts_any(arrow, ARROWS), Text_starts_any(arrow, WEAK_ARROWS));
    /* In "S-aA" the hyphen is the arrow; in "if-stmt -> x" there is a better one. */
    const char *hyphen = Spelling_word_end(line.text);
    if (size == 0 && *hyphen == '-' && hyphen > line.text) {
        head.lhs.text = Phrase_until(arena, line, hyphen).text;
        arrow = hyphen;
        size = 1;
    }
    head.found = size > 0;
    head.arrow = Text_copy(arena, arrow, size);
    head.rest = Phrase_from(line, arrow + size);
    return head;
}

Head Head_read(Arena *arena, Phrase line) {
    uint32_t number = NONE;
    Phrase unlabelled = Phrase_from(line, Head_skip_label(line.text, &number));
    Head head = read_from(arena, unlabelled, number);
    return head.found ? head : read_from(arena, line, NONE);
}

#include "read/grammar/extent.h"

#include <string.h>

#include "base/text.h"

enum { MOST_HEADER_LINES = 6 };

static bool is_blank(const Phrase *line) {
    return !line->text || !*line->text;
}

static bool chooses_line(Reading *r, ChoiceKind kind, const Phrase *line, Lean lean) {
    return Reading_chooses(r, kind, Text_number(r->arena, line->place.line), lean, line->place);
}

static uint32_t choose_first(Reading *r, Indices filled) {
    for (uint32_t i = MIN(MOST_HEADER_LINES, filled.count - 1); i > 0; i--) {
        const Phrase *line = &r->lines.at[filled.at[i - 1]];
        if (chooses_line(r, CHOICE_HEADER, line, i == 1 ? -40 : -35))
            return line->place.line + 1;
    }
    return 0;
}

/* Sentences are one word each, or come after a line that counts them. */
static uint32_t choose_end(Reading *r, Indices filled) {
    uint32_t words_from = filled.count;
    while (words_from > 1 && !strpbrk(r->lines.at[filled.at[words_from - 1]].text, " \t"))
        words_from--;
    for (uint32_t i = 1; i < filled.count; i++) {
        const Phrase *line = &r->lines.at[filled.at[i]];
        uint32_t number = 0;
        bool is_count = Text_to_number(line->text, &number) && number == filled.count - i - 1 &&
                        i > 1 && number < filled.count - 2;
        if ((is_count && i + 1 >= words_from) || i == words_from)
            return chooses_line(r, CHOICE_TRAILER, line, is_count ? 40 : -35) ? line->place.line
                                                                              : NONE;
    }
    return NONE;
}

Range Extent_choose(Reading *r) {
    Indices filled = {0};
    for (uint32_t i = 0; i < r->lines.count; i++)
        if (!is_blank(&r->lines.at[i]))
            PUSH(r->arena, filled, i);
    if (!r->arrow || *r->arrow || r->strict || filled.count == 0)
        return (Range){0, NONE};
    uint32_t first = choose_first(r, filled);
    return (Range){first, choose_end(r, filled)};
}

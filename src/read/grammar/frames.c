#include "read/grammar/frames.h"

#include <string.h>

#include "read/grammar/arrows.h"
#include "read/text/spellings.h"

static const char *past_margin(const char *line) {
    const char *number = Text_skip_spaces(line);
    const char *bar = Text_skip_spaces(number + strspn(number, "0123456789"));
    return Rune_is_digit((Rune)*number) && *bar == '|' ? bar + 1 : NULL;
}

static bool is_rule(Arena *arena, const char *text) {
    return Head_is_strong(Head_read(arena, (Phrase){Text_skip_spaces(text), {0}}));
}

/* "3 | B" alone is a numbered alternative. It takes a whole rule behind the bar to show a margin.
 */
static bool open_margin(Reading *r, Strings lines) {
    bool has_margin = false;
    FOR_EACH (const char *, line, lines)
        has_margin = has_margin || (past_margin(*line) && is_rule(r->arena, past_margin(*line)));
    FOR_EACH (const char *, line, lines)
        if (has_margin && past_margin(*line))
            *line = Text_format(r->arena, "%*s%s", (int)(past_margin(*line) - *line), "",
                                past_margin(*line));
    return has_margin;
}

static bool is_border(const char *line) {
    uint32_t strokes = 0;
    while (*line) {
        Rune rune = Text_next(&line);
        bool is_drawn =
            (rune >= 0x2500 && rune <= 0x257F) || (rune < 0x80 && strchr("-=_+|", (int)rune));
        if (!is_drawn && rune != ' ')
            return false;
        strokes += is_drawn;
    }
    return strokes > 4;
}

/* Gives the rules in a row of a box, or NULL if the line is none. A cell that is no rule goes on
 * with the one before it. */
static const char *open_box_row(Arena *arena, const char *line) {
    line = Text_trim(arena, line);
    size_t side = Text_starts_any(line, BARS);
    if (side == 0 || strlen(line) <= 2 * side || !Text_ends(line, Text_copy(arena, line, side)))
        return NULL;
    Buffer rules = Buffer_make(arena);
    for (const char *cell = line + side, *end = cell; *end;
         cell = end += Text_starts_any(end, BARS)) {
        while (*end && !Text_starts_any(end, BARS))
            end++;
        const char *text = Text_trim(arena, Text_copy(arena, cell, (size_t)(end - cell)));
        if (*text && rules.bytes.count == 0 && !is_rule(arena, text))
            return NULL;
        if (*text && rules.bytes.count > 0)
            Buffer_add(&rules, is_rule(arena, text) ? "    " : " | ");
        Buffer_add(&rules, text);
    }
    return Buffer_text(&rules);
}

static bool open_box(Reading *r, Strings lines) {
    bool has_border = false;
    bool has_row = false;
    FOR_EACH (const char *, line, lines) {
        has_border = has_border || is_border(*line);
        const char *row = has_border && !is_border(*line) ? open_box_row(r->arena, *line) : NULL;
        has_row = has_row || (row && *row);
        *line = row ? row : *line;
    }
    FOR_EACH (const char *, line, lines)
        *line = has_row && is_border(*line) ? "" : *line;
    return has_row;
}

/* Gives "S -> A , B" for "{ S > A , B }", and else NULL. A comment may follow. */
static const char *open_braces(Arena *arena, const char *line) {
    const char *open = Text_skip_spaces(line);
    const char *close = strrchr(open, '}');
    if (*open != '{' || !close || !strchr("#", *Text_skip_spaces(close + 1)))
        return NULL;
    const char *name = Text_skip_spaces(open + 1);
    const char *arrow = Text_skip_spaces(Spelling_word_end(name));
    if (arrow == name || *arrow != '>')
        return NULL;
    return Text_format(arena, "%.*s->%.*s", (int)(arrow - name), name, (int)(close - arrow - 1),
                       arrow + 1);
}

void Frames_open(Reading *r, Strings lines) {
    if (strstr(r->text, "%symbols spaced"))
        return;
    FOR_EACH (const char *, line, lines) {
        const char *rule = open_braces(r->arena, *line);
        r->has_braced_rules |= rule != NULL;
        *line = rule ? rule : *line;
    }
    if (r->has_braced_rules || open_margin(r, lines) || open_box(r, lines))
        Reading_guess(r, _("Type the rules one a line, with nothing round them."),
                      _("What frames the rules is passed over."));
}

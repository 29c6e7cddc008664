#include "read/grammar/markup.h"

#include "read/grammar/arrows.h"
#include "read/text/grid.h"
#include "read/text/spellings.h"

#include "read/markup/html.h"
#include <string.h>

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

void Markup_open_frames(Reading *r, Strings lines) {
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

/* Gives the size of "**if**" at `at`, or 0. In "a**b**c" the stars are operators. */
static size_t bold_size(const char *line, const char *at) {
    if (!Text_starts(at, "**") || (at > line && Spelling_word_end(at - 1) >= at))
        return 0;
    size_t size = strcspn(at + 2, "* \t");
    return size > 0 && Text_starts(at + 2 + size, "**") ? size + 4 : 0;
}

/* Adds what the text at `at` means, and gives what follows it. */
static const char *undress_at(const Reading *r, Buffer *plain, const char *line, const char *at) {
    const char *name = NULL;
    size_t size = Html_tag_size(r->arena, &r->closed_tags, at, &name);
    if (size > 0 &&
        (Pool_find_text(&r->closed_tags, name) != NONE || !*Text_skip_spaces(at + size)))
        return at + size;
    size = bold_size(line, at);
    if (size == 0)
        return Html_add_character(plain, at + (at > line && Text_starts(at - 1, " \\| ")));
    Buffer_add_bytes(plain, at + 2, size - 4);
    return at + size;
}

const char *Markup_undress(Reading *r, const char *line) {
    /* Where terminals are in quotes, the file is no page. */
    if (r->strict || !strpbrk(line, "&*\\<") || strchr(line, '"') || strstr(line, " '"))
        return line;
    Buffer plain = Buffer_make(r->arena);
    for (const char *at = line; *at;)
        at = undress_at(r, &plain, line, at);
    if (plain.bytes.count == strlen(line))
        return line;
    Reading_guess(r, _("Put the sign in quotes if it is a terminal."),
                  _("Marks of Markdown and HTML are passed over."));
    return Buffer_text(&plain);
}

/* Gives the cell in which the right side begins: that of the arrow, the one after it, or the last.
 */
static uint32_t right_side_cell(GridRow row, uint32_t columns) {
    for (uint32_t cell = 0; cell + 1 < MIN(columns, row.count); cell++) {
        const char *arrow = Arrow_find(row.at[cell].text);
        if (arrow)
            return arrow[Text_starts_any(arrow, ARROWS)] ? cell : cell + 1;
    }
    return columns - 1;
}

/* Turns a row of a table into a rule, and drops the cells behind that. If there are more cells than
 * the head has, bars between alternatives have made them. */
static const char *open_row(Arena *arena, const char *line, uint32_t columns) {
    GridRow row = Grid_split(arena, line, GRID_BARS);
    if (row.count < columns)
        return line;
    uint32_t right_side = right_side_cell(row, columns);
    Buffer rule = Buffer_make(arena);
    for (uint32_t cell = 0; cell <= right_side + row.count - columns; cell++) {
        Buffer_add(&rule, cell > right_side ? " | " : " ");
        Buffer_add(&rule, row.at[cell].text);
    }
    return Buffer_text(&rule);
}

static bool is_row(const char *line) {
    return *Text_skip_spaces(line) == '|';
}

static bool is_under_head(const char *line) {
    return is_row(line) && strstr(line, "---") && line[strspn(line, "|-: \t")] == '\0' &&
           strchr(line, '|') != strrchr(line, '|');
}

void Markup_open_tables(Reading *r, Strings lines) {
    r->closed_tags = Html_closed_tags(r->arena, r->text);
    for (uint32_t i = 1; i < lines.count; i++) {
        if (!is_under_head(lines.at[i]) || !is_row(lines.at[i - 1]))
            continue;
        uint32_t columns = Grid_split(r->arena, lines.at[i - 1], GRID_BARS).count;
        if (columns == 0 || Arrow_find(lines.at[i - 1]))
            continue;
        Reading_guess(r, _("Type the rules one a line, without the table."),
                      _("The rules are the rows of a table; cells behind a rule are passed over."));
        lines.at[i - 1] = "";
        lines.at[i] = "";
        for (; i + 1 < lines.count && is_row(lines.at[i + 1]); i++)
            lines.at[i + 1] = Text_skip_spaces(open_row(r->arena, lines.at[i + 1], columns));
    }
}

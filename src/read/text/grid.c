#include "read/text/grid.h"

#include "base/text.h"

#include <ctype.h>
#include <string.h>

static bool is_box_rune(Rune rune) {
    return rune >= 0x2500 && rune <= 0x257F;
}

static bool is_rule(const char *line) {
    uint32_t dashes = 0;
    while (*line) {
        Rune rune = Text_next(&line);
        if (!is_box_rune(rune) && (rune > 0x7F || !strchr("-=+|: \t", (int)rune)))
            return false;
        dashes += rune == '-' || rune == '=' || is_box_rune(rune);
    }
    return dashes != 1 && dashes != 2;
}

static void end_cell(GridRow *row, Buffer *cell) {
    const char *text = Text_trim(cell->arena, Buffer_text(cell));
    /* A spreadsheet may save the state 3 as 3.0. */
    size_t digits = strspn(text, "0123456789");
    if (digits > 0 && Text_equal(text + digits, ".0"))
        text = Text_copy(cell->arena, text, digits);
    PUSH(cell->arena, *row, {.text = text});
    *cell = Buffer_make(cell->arena);
}

/* A field in double quotes may hold the separator, and a quote written twice. */
static const char *read_quoted_field(const char *at, char separator, Buffer *cell) {
    Buffer inside = Buffer_make(cell->arena);
    const char *end = at + 1;
    for (; *end && (*end != '"' || end[1] == '"'); end += *end == '"' ? 2 : 1)
        Buffer_add_bytes(&inside, end, 1);
    const char *after = *end ? end + 1 + strspn(end + 1, " ") : end;
    if (!*end || (*after && *after != separator))
        return at;
    Buffer_add(cell, Buffer_text(&inside));
    return after;
}

static GridRow split_fields(Arena *arena, const char *at, char separator) {
    GridRow row = {0};
    Buffer cell = Buffer_make(arena);
    do {
        at += strspn(at, " ");
        if (*at == '"')
            at = read_quoted_field(at, separator, &cell);
        size_t size = strcspn(at, (char[]){separator, '\0'});
        Buffer_add_bytes(&cell, at, size);
        end_cell(&row, &cell);
        at += size;
    } while (*at++);
    return row;
}

/* Takes off the Markdown for bold, code and mathematics. */
static const char *undressed(Arena *arena, const char *text) {
    static const char *const WRAPS[] = {"**", "__", "`", "~~", "$"};
    for (uint32_t i = 0; i < COUNT_OF(WRAPS); i++) {
        size_t size = strlen(WRAPS[i]);
        if (strlen(text) > 2 * size && Text_starts(text, WRAPS[i]) && Text_ends(text, WRAPS[i]))
            text = Text_copy(arena, text + size, strlen(text) - 2 * size);
    }
    return text;
}

static GridRow split_bars(Arena *arena, const char *line) {
    GridRow row = {0};
    Buffer cell = Buffer_make(arena);
    const char *at = Text_skip_spaces(line);
    for (bool first = true; *at; first = false) {
        at += Text_starts(at, "<!-- -->\\@") ? strlen("<!-- -->") : 0;
        Rune rune = Text_next(&at);
        if (rune == '\\' && ispunct((unsigned char)*at))
            Buffer_add_rune(&cell, Text_next(&at));
        else if (rune != '|' && !is_box_rune(rune))
            Buffer_add_rune(&cell, rune);
        else if (!first)
            end_cell(&row, &cell);
    }
    if (*Text_skip_spaces(Buffer_text(&cell)))
        end_cell(&row, &cell);
    FOR_EACH (GridCell, each, row)
        each->text = undressed(arena, each->text);
    return row;
}

static GridRow split_words(Arena *arena, const char *at, uint32_t least_gap) {
    enum { TAB_STOP = 8 };
    GridRow row = {0};
    const char *start = NULL;
    for (uint32_t column = 0; *at;) {
        const char *here = at;
        Rune rune = Text_next(&at);
        uint32_t next =
            rune == '\t' ? (column / TAB_STOP + 1) * TAB_STOP : column + Rune_width(rune);
        if (rune != ' ' && rune != '\t' && !is_box_rune(rune)) {
            if (!start || column >= LAST(row).span.end + least_gap) {
                start = here;
                PUSH(arena, row, {NULL, {column, next}});
            }
            LAST(row).span.end = next;
            if (!*at || *at == ' ' || *at == '\t' || is_box_rune(Text_peek(at)))
                LAST(row).text = Text_copy(arena, start, (size_t)(at - start));
        }
        column = next;
    }
    return row;
}

GridRow Grid_split(Arena *arena, const char *line, GridStyle style) {
    static const char SEPARATORS[] = {
        [GRID_TABS] = '\t', [GRID_SEMICOLONS] = ';', [GRID_COMMAS] = ','};
    if (is_rule(line))
        return (GridRow){0};
    if (Grid_is_aligned(style))
        return split_words(arena, line, style == GRID_WIDE_GAPS ? 2 : 1);
    return style == GRID_BARS ? split_bars(arena, line)
                              : split_fields(arena, line, SEPARATORS[style]);
}

/* "shift 5", "s5, r2", "A -> b" and "(aAc, 2)" are one cell each, wherever their words lie. */
static bool belongs_to_previous(const char *previous, const char *word) {
    static const char *const OPEN_WORDS[] = {"shift",     "reduce",   "goto",
                                             "deplasare", "reducere", NULL};
    bool in_brackets = previous[0] == '(' && !Text_ends(previous, ")") && previous[1];
    const char *verb = strrchr(previous, '/') ? strrchr(previous, '/') + 1 : previous;
    bool names_target =
        Text_among(verb + (*verb == '('), OPEN_WORDS) && strpbrk(word, "0123456789");
    return in_brackets || names_target || Text_ends(previous, ",") || Text_ends(previous, "/") ||
           word[0] == '/' || Text_starts(word, "->") || Text_starts(word, "→") ||
           Text_ends(previous, "->") || Text_ends(previous, "→");
}

static GridRow glue_words(Arena *arena, GridRow words) {
    GridRow glued = {0};
    FOR_EACH (const GridCell, word, words) {
        if (glued.count > 1 && word->span.first == LAST(glued).span.end + 1 &&
            belongs_to_previous(LAST(glued).text, word->text)) {
            LAST(glued).text = Text_format(arena, "%s %s", LAST(glued).text, word->text);
            LAST(glued).span.end = word->span.end;
        } else {
            PUSH(arena, glued, *word);
        }
    }
    return glued;
}

/* Zero for spans that begin or end together; else by their middles, and worse if they do not meet.
 */
static uint32_t distance(Range a, Range b) {
    if (a.first == b.first || a.end == b.end)
        return 0;
    uint32_t middles[2] = {a.first + a.end, b.first + b.end};
    bool meet = a.first < b.end && b.first < a.end;
    return 1 + MAX(middles[0], middles[1]) - MIN(middles[0], middles[1]) + (meet ? 0 : 100);
}

/* With a word or a dash for each column, a row needs no aligning. */
static bool is_filled_in(GridRow words, GridRow head) {
    bool has_dash = false;
    FOR_EACH (const GridCell, word, words)
        has_dash =
            has_dash || Text_among(word->text, (const char *const[]){"-", "_", ".", "error", NULL});
    return has_dash && words.count == head.count;
}

GridRow Grid_align(Arena *arena, GridRow words, GridRow head) {
    words = glue_words(arena, words);
    assert(words.count > 0);
    if (is_filled_in(words, head))
        return words;
    GridRow row = {0};
    for (uint32_t i = 0; i < head.count; i++)
        PUSH(arena, row, {.text = i == 0 ? words.at[0].text : ""});
    uint32_t column = 1;
    for (uint32_t i = 1; i < words.count && head.count > 1; i++) {
        Range span = words.at[i].span;
        bool is_close = *row.at[column].text && span.first == words.at[i - 1].span.end + 1;
        while (column + 1 < head.count &&
               distance(span, head.at[column + 1].span) < distance(span, head.at[column].span) &&
               !(is_close && span.end <= head.at[column + 1].span.first))
            column++;
        const char *before = row.at[column].text;
        row.at[column].text =
            *before ? Text_format(arena, "%s %s", before, words.at[i].text) : words.at[i].text;
    }
    return row;
}

uint32_t Grid_count_words(GridRow row) {
    uint32_t words = 0;
    FOR_EACH (const GridCell, cell, row)
        words += *cell->text != '\0';
    return words;
}

/* True if a quoted field begins in the line, and does not end there. */
static bool leaves_field_open(const char *line) {
    const char *opening = NULL;
    for (const char *at = strchr(line, '"'); at; at = strchr(at + 1, '"'))
        opening = opening ? NULL : at;
    return opening && opening > line && strchr(",;\t", opening[-1]) && opening[1];
}

Strings Grid_lines(Arena *arena, const char *text) {
    enum { MOST_IN_A_CELL = 4 };
    Strings lines = Text_split(arena, text, '\n');
    for (uint32_t first = 0; first < lines.count; first++) {
        const char *joined = lines.at[first];
        uint32_t end = first + 1;
        while (end < MIN(lines.count, first + MOST_IN_A_CELL) && leaves_field_open(joined))
            joined = Text_format(arena, "%s / %s", joined, lines.at[end++]);
        for (uint32_t line = first; line < end && !leaves_field_open(joined); line++)
            lines.at[line] = line == first ? joined : "";
    }
    return lines;
}

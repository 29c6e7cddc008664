#include "present/line.h"

#include "base/text.h"
#include "present/charset.h"

#include <string.h>

void Line_put(const View *v, Line *line, Role role, const char *text) {
    bool is_name = role == ROLE_TERMINAL || role == ROLE_NONTERMINAL;
    PUSH(v->arena, *line, {.text = Charset_fit(v->arena, v->charset, text, is_name), .role = role});
}

Line Line_of(const View *v, Role role, const char *text) {
    Line line = {NEW(v->arena, Span), 0, 1};
    Line_put(v, &line, role, text);
    return line;
}

void Line_add(const View *v, Line *line, Line more) {
    VEC_RESERVE(v->arena, *line, line->count + more.count);
    FOR_EACH (const Span, span, more)
        PUSH(v->arena, *line, *span);
}

void Line_list(const View *v, Line *line, const char *separator, Line more) {
    if (line->count > 0)
        Line_put(v, line, Text_equal(separator, " ") ? ROLE_PROSE : ROLE_SIGN, separator);
    Line_add(v, line, more);
}

Line Line_cat(const View *v, const Line *parts, uint32_t count) {
    Line line = {0};
    for (uint32_t i = 0; i < count; i++)
        Line_add(v, &line, parts[i]);
    return line;
}

static bool is_placeholder(const char *at, uint32_t count) {
    return at[0] == '{' && at[1] > '0' && (uint32_t)(at[1] - '0') <= count && at[2] == '}';
}

static void fill_in(const View *v, Line *line, const char *format, const Line *parts,
                    uint32_t count) {
    while (*format) {
        const char *end = format;
        while (*end && !is_placeholder(end, count))
            end++;
        if (end > format)
            Line_put(v, line, ROLE_PROSE, Text_copy(v->arena, format, (size_t)(end - format)));
        if (*end)
            Line_add(v, line, parts[end[1] - '1']);
        format = *end ? end + strlen("{1}") : end;
    }
}

Line Line_say(const View *v, const char *format, const Line *parts, uint32_t count) {
    Line line = {0};
    const char *lead_end = format[0] == '*' ? strchr(format + 1, '*') : NULL;
    if (lead_end) {
        fill_in(v, &line, Text_copy(v->arena, format + 1, (size_t)(lead_end - format - 1)), parts,
                count);
        FOR_EACH (Span, span, line)
            span->role = span->role == ROLE_PROSE ? ROLE_STRONG : span->role;
    }
    fill_in(v, &line, lead_end ? lead_end + 1 : format, parts, count);
    return line;
}

Line Line_about(Line line, Fact fact, Light light) {
    FOR_EACH (Span, span, line) {
        span->fact = fact;
        span->light = light;
    }
    return line;
}

Line Line_as(Line line, Role role) {
    FOR_EACH (Span, span, line)
        span->role = role;
    return line;
}

uint32_t Line_width(Line line) {
    uint32_t width = 0;
    FOR_EACH (const Span, span, line)
        width += Text_width(span->text);
    return width;
}

const char *Line_text(Arena *arena, Line line) {
    Buffer text = Buffer_make(arena);
    FOR_EACH (const Span, span, line)
        Buffer_add(&text, span->text);
    return Buffer_text(&text);
}

/* The characters that lie wholly within these columns. */
static Line slice(const View *v, Line line, Range columns) {
    Line part = {0};
    uint32_t column = 0;
    FOR_EACH (const Span, span, line) {
        const char *start = NULL;
        const char *end = NULL;
        for (const char *at = span->text; *at && column <= columns.end;) {
            const char *here = at;
            bool inside = column >= columns.first;
            column += Rune_width(Text_next(&at));
            if (inside && column <= columns.end) {
                start = start ? start : here;
                end = at;
            }
        }
        if (start) {
            PUSH(v->arena, part, *span);
            LAST(part).text = Text_copy(v->arena, start, (size_t)(end - start));
        }
    }
    return part;
}

static Line front_of(const View *v, Line line, uint32_t width) {
    if (Line_width(line) <= width)
        return line;
    Line dots = Line_of(v, ROLE_SIGN, "…");
    return CAT(v, slice(v, line, (Range){0, width - MIN(width, Line_width(dots))}), dots);
}

/* Whole spans only, since the end of a number or a name would read as another. */
static Line back_of(const View *v, Line line, uint32_t width) {
    if (Line_width(line) <= width)
        return line;
    Line dots = Line_of(v, ROLE_SIGN, "…");
    uint32_t first = line.count;
    for (uint32_t used = Line_width(dots); first > 0; first--) {
        used += Text_width(line.at[first - 1].text);
        if (used > width && first < line.count)
            break;
    }
    return CAT(v, dots, (Line){line.at + first, line.count - first, 0});
}

/* The same text, in spans that hold a space only at their end. */
static Line in_words(const View *v, Line line) {
    Line words = {0};
    FOR_EACH (const Span, span, line) {
        for (const char *at = span->text; *at;) {
            size_t size = strcspn(at, " ");
            size += strspn(at + size, " ");
            PUSH(v->arena, words, *span);
            LAST(words).text = Text_copy(v->arena, at, size);
            at += size;
        }
    }
    return words;
}

/* How many of the words make the next line. */
static uint32_t words_that_fit(Line words, uint32_t width) {
    enum { MOST_UNUSED = 30 };
    uint32_t in_prose = 0;
    uint32_t in_prose_width = 0;
    uint32_t in_list = 0;
    uint32_t anywhere = 0;
    uint32_t used = 0;
    for (uint32_t i = 0; i < words.count; i++) {
        const char *text = words.at[i].text;
        bool ends_word = Text_ends(text, " ");
        used += Text_width(text);
        if (used - ends_word > width && in_prose > 0 &&
            (in_prose_width + MOST_UNUSED >= width || in_list < in_prose))
            return in_prose;
        if (used - ends_word > width)
            return in_list > 0 ? in_list : (anywhere > 0 ? anywhere : MAX(i, 1));
        if (ends_word)
            anywhere = i + 1;
        if (Text_equal(text, ", ") || Text_equal(text, "= "))
            in_list = i + 1;
        if (ends_word && words.at[i].role < ROLE_SIGN) {
            in_prose = i + 1;
            in_prose_width = used;
        }
    }
    return words.count;
}

Lines Line_wrap(const View *v, Line line, uint32_t width) {
    Lines lines = {0};
    Line words = in_words(v, line);
    width = MAX(width, 2);
    while (words.count > 0) {
        Line next = {words.at, words_that_fit(words, width), 0};
        uint32_t next_width = Line_width(next);
        /* A single word that is too wide is cut. */
        if (next_width > width + 1) {
            Line front = slice(v, next, (Range){0, width});
            Line rest = slice(v, next, (Range){Line_width(front), next_width});
            if (next.count == 1 && rest.count == 1) {
                PUSH(v->arena, lines, front);
                words.at[0] = rest.at[0];
                continue;
            }
        }
        PUSH(v->arena, lines, next);
        words = (Line){words.at + next.count, words.count - next.count, 0};
    }
    if (lines.count == 0)
        PUSH(v->arena, lines, {0});
    return lines;
}

static Line allowing(Line line, Cut cut) {
    FOR_EACH (Span, span, line)
        span->cut = span->cut == CUT_NOWHERE ? cut : span->cut;
    return line;
}

Line Line_head(const View *v, Line line, uint32_t width) {
    return allowing(front_of(v, line, width), CUT_AT_END);
}

Line Line_tail(const View *v, Line line, uint32_t width) {
    return allowing(back_of(v, line, width), CUT_AT_START);
}

Line Line_cut(const View *v, Line line, uint32_t width) {
    enum { SHORTEST = 4 };
    uint32_t total = Line_width(line);
    if (total <= width)
        return line;
    Lines runs = {0};
    Indices widths = {0};
    FOR_EACH (Span, span, line) {
        if (runs.count == 0 || span->cut != span[-1].cut) {
            PUSH(v->arena, runs, {span, 0, 0});
            PUSH(v->arena, widths, 0);
        }
        LAST(runs).count++;
        LAST(widths) += span->cut == CUT_NOWHERE ? 0 : Text_width(span->text);
    }
    for (uint32_t longest = 0; total > width && widths.count > 0; total--, widths.at[longest]--) {
        for (uint32_t i = 0; i < runs.count; i++)
            longest = widths.at[i] >= widths.at[longest] ? i : longest;
        if (widths.at[longest] <= SHORTEST)
            break;
    }
    Line cut = {0};
    for (uint32_t i = 0; i < runs.count; i++) {
        uint32_t room = runs.at[i].at[0].cut == CUT_NOWHERE ? NONE : widths.at[i];
        Line_add(v, &cut,
                 (runs.at[i].at[0].cut == CUT_AT_START ? back_of : front_of)(v, runs.at[i], room));
    }
    return cut;
}

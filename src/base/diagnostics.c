#include "base/diagnostics.h"

#include "base/text.h"

#include <string.h>

enum { MAX_KEPT = 50, CONTEXT = 50, MAX_MESSAGE = 400 };

static void add(Diagnostics *diagnostics, Diagnostic diagnostic, const char *format,
                va_list arguments) PRINTF_LIKE(3, 0);

static void add(Diagnostics *diagnostics, Diagnostic diagnostic, const char *format,
                va_list arguments) {
    Arena *arena = diagnostics->arena;
    bool is_error = diagnostic.severity == SEVERITY_ERROR;
    uint32_t *count = is_error ? &diagnostics->errors : &diagnostics->warnings;
    if (++*count > MAX_KEPT)
        return;
    diagnostic.message = Text_shorten(arena, Text_vformat(arena, format, arguments), MAX_MESSAGE);
    /* The way out may have been made in an attempt, whose memory goes before it is printed. */
    if (diagnostic.way_out)
        diagnostic.way_out = Text_format(arena, "%s", diagnostic.way_out);
    PUSH(arena, diagnostics->list, diagnostic);
}

void Diagnostics_error(Diagnostics *diagnostics, Place place, const char *way_out,
                       const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add(diagnostics, (Diagnostic){SEVERITY_ERROR, place, NULL, way_out}, format, arguments);
    va_end(arguments);
}

void Diagnostics_warn(Diagnostics *diagnostics, Place place, const char *way_out,
                      const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add(diagnostics, (Diagnostic){SEVERITY_WARNING, place, NULL, way_out}, format, arguments);
    va_end(arguments);
}

void Diagnostics_add_all(Diagnostics *diagnostics, const Diagnostics *more) {
    FOR_EACH (const Diagnostic, diagnostic, more->list)
        PUSH(diagnostics->arena, diagnostics->list, *diagnostic);
    diagnostics->errors += more->errors;
    diagnostics->warnings += more->warnings;
}

/* By insertion, which unlike qsort keeps the order within a line. */
void Diagnostics_sort(Diagnostics *diagnostics) {
    Diagnostic *list = diagnostics->list.at;
    for (uint32_t i = 1; i < diagnostics->list.count; i++) {
        Diagnostic moved = list[i];
        uint32_t at = i;
        for (; at > 0 && list[at - 1].place.line > moved.place.line; at--)
            list[at] = list[at - 1];
        list[at] = moved;
    }
}

static const char *text_before(Arena *arena, Place place) {
    return place.text ? Text_copy(arena, place.text, strnlen(place.text, place.offset)) : "";
}

/* Of a long line, only the part around the caret is shown. */
static void add_excerpt(Arena *arena, Strings *lines, Place place) {
    const char *before = text_before(arena, place);
    const char *after = Text_shorten(arena, place.text + strlen(before), CONTEXT);
    uint32_t length = Text_length(before);
    for (uint32_t i = CONTEXT; i < length; i++)
        Text_next(&before);
    before =
        Text_printable(arena, Text_format(arena, "%s%s", length > CONTEXT ? "..." : "", before));
    PUSH(arena, *lines, Text_format(arena, "    %s%s", before, after));
    PUSH(arena, *lines, Text_format(arena, "    %*s^", (int)Text_width(before), ""));
}

static const char *headline(Arena *arena, const Diagnostic *diagnostic) {
    Place place = diagnostic->place;
    const char *where = place.file;
    if (place.line > 0)
        where = Text_format(arena, "%s:%u:%u", where, place.line,
                            Text_length(text_before(arena, place)) + 1);
    const char *severity = diagnostic->severity == SEVERITY_ERROR ? _("error") : _("warning");
    return Text_format(arena, "%s: %s: %s", where, severity, diagnostic->message);
}

Strings Diagnostics_lines(Arena *arena, const Diagnostics *diagnostics) {
    Strings lines = {0};
    FOR_EACH (const Diagnostic, diagnostic, diagnostics->list) {
        PUSH(arena, lines, headline(arena, diagnostic));
        if (diagnostic->place.text)
            add_excerpt(arena, &lines, diagnostic->place);
        if (diagnostic->way_out)
            PUSH(arena, lines, Text_format(arena, "  %s", diagnostic->way_out));
    }
    uint32_t more = diagnostics->errors + diagnostics->warnings - diagnostics->list.count;
    if (more > 0)
        PUSH(arena, lines,
             Text_format(
                 arena,
                 PLURAL("%u more message is not shown.", "%u more messages are not shown.", more),
                 more));
    FOR_EACH (const char *, line, lines)
        *line = Text_printable(arena, *line);
    return lines;
}

const char *Diagnostics_first_error(const Diagnostics *diagnostics) {
    FOR_EACH (const Diagnostic, diagnostic, diagnostics->list)
        if (diagnostic->severity == SEVERITY_ERROR)
            return diagnostic->message;
    return "";
}

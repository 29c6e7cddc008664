#include "read/dialects/yacc_scan.h"

#include "read/grammar/directives.h"
#include "read/text/spellings.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Reading *r;
    const char *at;
    Strings lines;
    uint32_t line; /* from 0: the last that a place was asked for in */
    const char *line_start;
    VEC(YaccToken) tokens;
} YaccScanner;

static Place here(YaccScanner *s) {
    for (const char *end = NULL;
         (end = memchr(s->line_start, '\n', (size_t)(s->at - s->line_start))); s->line++)
        s->line_start = end + 1;
    return (Place){s->r->file, s->line + 1, s->lines.at[s->line],
                   (uint32_t)(s->at - s->line_start)};
}

static const char *never_closed(YaccScanner *s, const char *message) {
    Diagnostics_error(s->r->diagnostics, here(s), _("Close it, or take it out."), "%s", message);
    return s->at + strlen(s->at);
}

/* In C, a backslash at the end of a line carries a comment on to the next. */
static const char *skip_line_comment_in_code(const char *at) {
    at += strcspn(at, "\n");
    while (*at && at[-1] == '\\')
        at += 1 + strcspn(at + 1, "\n");
    return at;
}

/* Past the comment at `at`; `at` itself if there is none; NULL if it is never closed. */
static const char *skip_comment(const char *at) {
    if (Text_starts(at, "//"))
        return at + strcspn(at, "\n");
    if (!Text_starts(at, "/*"))
        return at;
    const char *close = strstr(at + 2, "*/");
    return close ? close + 2 : NULL;
}

/* Past the literal at `at`, or NULL if it is not closed on its line. */
static const char *skip_literal(const char *at) {
    char quote = *at++;
    for (; *at != quote; at += *at == '\\' && at[1] ? 2 : 1)
        if (!*at || *at == '\n')
            return NULL;
    return at + 1;
}

/* Braces in the code's strings and comments do not count. */
static const char *skip_code(const char *at, bool is_prologue) {
    for (uint32_t depth = 0; *at;) {
        const char *end = *at == '"' || *at == '\'' ? skip_literal(at) : skip_comment(at);
        if (Text_starts(at, "//"))
            end = skip_line_comment_in_code(at);
        if (end && end > at) {
            at = end;
            continue;
        }
        if (is_prologue ? Text_starts(at, "%}") : *at == '}' && depth == 1)
            return at + (is_prologue ? 2 : 1);
        depth += *at == '{';
        depth -= *at == '}';
        at++;
    }
    return NULL;
}

static const char *skip_tag(const char *at) {
    for (uint32_t depth = 0; *at; at++) {
        depth += *at == '<';
        if (*at == '>' && at[-1] != '-' && --depth == 0)
            return at + 1;
    }
    return NULL;
}

static const char *skip_name(const char *at) {
    while (Rune_is_wordy(Text_peek(at)) || *at == '.' || *at == '-')
        Text_next(&at);
    return at;
}

static const char *scan_percent(YaccScanner *s, YaccKind *kind) {
    const char *at = s->at;
    *kind = at[1] == '%' ? YACC_SEPARATOR : YACC_DIRECTIVE;
    if (at[1] == '%')
        return at + 2;
    if (at[1] != '{' && at[1] != '?')
        return skip_name(at + 1);
    /* A predicate, %?{ ... }, counts as an action. */
    *kind = YACC_CODE;
    const char *end = skip_code(at + 2, at[1] == '{');
    return end ? end : never_closed(s, _("this block of code is never closed"));
}

static const char *scan_token(YaccScanner *s, YaccKind *kind) {
    const char *at = s->at;
    const char *end = NULL;
    switch (*at) {
    case '%':
        return scan_percent(s, kind);
    case '{':
        *kind = YACC_CODE;
        end = skip_code(at, false);
        return end ? end : never_closed(s, _("this block of code is never closed"));
    case '\'':
    case '"':
        *kind = *at == '"' ? YACC_STRING : YACC_CHARACTER;
        end = skip_literal(at);
        return end ? end : never_closed(s, _("this quote is never closed"));
    case '<':
    case '[':
        *kind = *at == '<' ? YACC_TAG : YACC_REFERENCE;
        end = *at == '<' ? skip_tag(at) : at + strcspn(at, "]\n") + 1;
        return end && (*at == '<' || end[-1] == ']')
                   ? end
                   : never_closed(s, _("this bracket is never closed"));
    default:
        *kind = Rune_is_digit((Rune)*at) ? YACC_NUMBER : YACC_NAME;
        end = *at == '-' ? at : skip_name(at);
        if (end > at)
            return end;
        *kind = YACC_SIGN;
        Text_next(&at);
        return at;
    }
}

/* The characters of C that have a letter of their own, and those letters. */
static const char CONTROLS[] = "\a\b\f\n\r\t\v";
static const char CONTROL_LETTERS[] = "abfnrtv";

/* Gives the code of a literal such as '\n', '\012' or '\x0A', or 0 if it is no one byte. */
static int character_code(const char *start, const char *end) {
    if (start[1] != '\\')
        return end - start == 3 ? (unsigned char)start[1] : 0;
    const char *letter = strchr(CONTROL_LETTERS, start[2]);
    if (end - start == 4 && !Rune_is_digit((Rune)start[2]))
        return letter ? CONTROLS[letter - CONTROL_LETTERS] : (unsigned char)start[2];
    char *rest = NULL;
    long code =
        strchr("xuU", start[2]) ? strtol(start + 3, &rest, 16) : strtol(start + 2, &rest, 8);
    return rest + 1 == end && code > 0 && code <= UCHAR_MAX ? (int)code : 0;
}

/* A character has one name, however it is spelt. */
static const char *character_name(Arena *arena, int code) {
    const char *control = strchr(CONTROLS, code);
    if (control)
        return Text_format(arena, "\\%c", CONTROL_LETTERS[control - CONTROLS]);
    return Text_format(arena, code >= ' ' && code <= '~' ? "%c" : "\\%03o", code);
}

static const char *token_text(Arena *arena, YaccKind kind, const char *start, const char *end) {
    if (kind == YACC_CODE)
        return "{...}";
    if ((kind != YACC_CHARACTER && kind != YACC_STRING) || end - start < 2)
        return Text_copy(arena, start, (size_t)(end - start));
    if (kind == YACC_CHARACTER && character_code(start, end) > 0)
        return character_name(arena, character_code(start, end));
    bool is_escaped_sign = end - start == 4 && start[1] == '\\' && strchr("'\"\\", start[2]);
    start += is_escaped_sign ? 2 : 1;
    return Text_copy(arena, start, (size_t)(end - start - 1));
}

/* A yacc file may carry the directives of an exercise, which take their whole line. */
static bool read_lesson_directive(YaccScanner *s) {
    if (*s->at != '%' || !Directive_is_about_lesson(s->at))
        return false;
    Phrase line = {s->at, here(s)};
    s->at += strcspn(s->at, "\n");
    Directive_read(s->r, Phrase_until(s->r->arena, line, s->at));
    return true;
}

const YaccToken *YaccScan_all(Reading *r, const char *text) {
    YaccScanner s = {
        .r = r, .at = text, .lines = Text_split(r->arena, text, '\n'), .line_start = text};
    for (uint32_t separators = 0; separators < 2;) {
        s.at += strspn(s.at, " \t\n\v\f");
        const char *end = skip_comment(s.at);
        if (end != s.at) {
            s.at = end ? end : never_closed(&s, _("this comment is never closed"));
        } else if (!*s.at) {
            break;
        } else if (!read_lesson_directive(&s)) {
            YaccToken token = {.place = here(&s)};
            end = scan_token(&s, &token.kind);
            token.text = token_text(r->arena, token.kind, s.at, end);
            token.spelling = token.kind == YACC_CODE
                                 ? token.text
                                 : Text_copy(r->arena, s.at, (size_t)(end - s.at));
            separators += token.kind == YACC_SEPARATOR;
            PUSH(r->arena, s.tokens, token);
            s.at = end;
        }
    }
    PUSH(r->arena, s.tokens, {YACC_END, "", "", here(&s)});
    return s.tokens.at;
}

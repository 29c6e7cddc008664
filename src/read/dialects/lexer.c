#include "read/dialects/lexer.h"

#include "read/grammar/stages.h"
#include "read/text/spellings.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Reading *r;
    const Lexicon *lexicon;
    const char *at;
    Strings lines;
    uint32_t line; /* from 0: the last that a place was asked for in */
    const char *line_start;
    VEC(Lexeme) tokens;
} Lexer;

static Place here(Lexer *s) {
    for (const char *end = NULL;
         (end = memchr(s->line_start, '\n', (size_t)(s->at - s->line_start))); s->line++)
        s->line_start = end + 1;
    return (Place){s->r->file, s->line + 1, s->lines.at[s->line],
                   (uint32_t)(s->at - s->line_start)};
}

static const char *never_closed(Lexer *s, const char *message) {
    Diagnostics_error(s->r->diagnostics, here(s), _("Close it, or take it out."), "%s", message);
    return s->at + strlen(s->at);
}

/* Past the comment at `at`; `at` itself if there is none; NULL if it is never closed. */
const Host HOST_C = {"//", {"/*", "*/", false}, false};

/* Gives the end of what the fence encloses at `at`. Gives `at` if it does not open there, and NULL
 * if it is never closed. */
static const char *skip_fence(const char *at, Fence fence) {
    if (!fence.open || !Text_starts(at, fence.open))
        return at;
    at += strlen(fence.open);
    for (uint32_t depth = 1; *at; at++) {
        if (Text_starts(at, fence.close) && --depth == 0)
            return at + strlen(fence.close);
        depth += fence.nests && Text_starts(at, fence.open);
    }
    return NULL;
}

/* Does the same for any comment outside the code. */
static const char *skip_comment(const Lexicon *lexicon, const char *at) {
    if (Text_starts(at, lexicon->line_comment))
        return at + strcspn(at, "\n");
    const char *end = skip_fence(at, lexicon->comments[0]);
    return end == at ? skip_fence(at, lexicon->comments[1]) : end;
}

/* Gives the end of the literal at `at`, or NULL if it is not closed on its line. */
static const char *skip_literal(const char *at) {
    char quote = *at++;
    for (; *at != quote; at += *at == '\\' && at[1] ? 2 : 1)
        if (!*at || *at == '\n')
            return NULL;
    return at + 1;
}

/* Gives the end of a literal or a comment within code, and `at` or NULL if none stands here. */
static const char *skip_in_code(const Host *host, const char *at) {
    bool is_character =
        *at == '\'' && (!host->has_primes || (at[1] && at[2] == '\'') || at[1] == '\\');
    if (*at == '"' || is_character)
        return skip_literal(at);
    if (!host->line_comment || !Text_starts(at, host->line_comment))
        return skip_fence(at, host->comment);
    /* In C, a backslash at the end of a line carries a comment on to the next. */
    at += strcspn(at, "\n");
    while (*at && at[-1] == '\\')
        at += 1 + strcspn(at + 1, "\n");
    return at;
}

/* Gives the end of the code in braces. Braces in its strings and comments do not count. */
static const char *skip_code(const Host *host, const char *at, bool is_prologue) {
    for (uint32_t depth = 0; *at;) {
        const char *end = skip_in_code(host, at);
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

/* Gives the end of the [...] at `at`, or NULL. It may hold a set of characters, or arguments with
 * arrays. */
static const char *skip_square(const char *at) {
    for (const char *open = at; *at && *at != ']'; at += *at == '\\' && at[1] ? 2 : 1)
        if (at > open && Text_starts(at, "[]") && (at[2] == ' ' || at[2] == '[' || at[2] == '>'))
            at++;
    return *at ? at + 1 : NULL;
}

static const char *skip_name(const Lexer *s, const char *at) {
    while (Rune_is_wordy(Text_peek(at)) || (*at && strchr(s->lexicon->name_signs, *at)))
        Text_next(&at);
    return at;
}

static const char *scan_percent(Lexer *s, LexemeKind *kind) {
    const char *at = s->at;
    *kind = at[1] == '%' && s->lexicon->has_sections ? LEXEME_SEPARATOR : LEXEME_DIRECTIVE;
    if (at[1] == '%')
        return at + 2;
    if ((at[1] != '{' && at[1] != '?') || !s->lexicon->host)
        return skip_name(s, at + 1);
    /* A predicate, %?{ ... }, counts as an action. */
    *kind = LEXEME_CODE;
    const char *end = skip_code(s->lexicon->host, at + 2, at[1] == '{');
    return end ? end : never_closed(s, _("this block of code is never closed"));
}

static const char *scan_literal(Lexer *s, LexemeKind *kind) {
    const char *at = s->at;
    const char *quotes = *at == '"' ? "\"\"\"" : "'''";
    bool is_long = s->lexicon->has_long_strings && Text_starts(at, quotes);
    const char *end = is_long ? skip_fence(at, (Fence){quotes, quotes, false}) : skip_literal(at);
    *kind = *at == '"' || s->lexicon->has_long_strings ? LEXEME_STRING : LEXEME_CHARACTER;
    return end ? end : never_closed(s, _("this quote is never closed"));
}

static const char *scan_token(Lexer *s, LexemeKind *kind) {
    const Lexicon *lexicon = s->lexicon;
    const char *at = s->at;
    if (*at == '%' && lexicon->code.open)
        return scan_percent(s, kind);
    if (*at == '\'' || *at == '"')
        return scan_literal(s, kind);
    if (lexicon->code.open && Text_starts(at, lexicon->code.open)) {
        *kind = LEXEME_CODE;
        const char *end =
            lexicon->host ? skip_code(lexicon->host, at, false) : skip_fence(at, lexicon->code);
        return end ? end : never_closed(s, _("this block of code is never closed"));
    }
    if (strchr(lexicon->brackets, *at)) {
        *kind = *at == '<' ? LEXEME_TAG : LEXEME_REFERENCE;
        const char *end = *at == '<' ? skip_tag(at) : skip_square(at);
        return end ? end : never_closed(s, _("this bracket is never closed"));
    }
    *kind = Rune_is_digit((Rune)*at) ? LEXEME_NUMBER : LEXEME_NAME;
    const char *end = *at == '-' ? at : skip_name(s, at);
    if (end > at && lexicon->host && lexicon->host->has_primes)
        end = Spelling_word_end(at);
    if (end > at)
        return end;
    *kind = LEXEME_SIGN;
    Text_next(&at);
    return at;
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

/* Gives the one name of a character, however it is spelt. */
static const char *character_name(Arena *arena, int code) {
    const char *control = strchr(CONTROLS, code);
    if (control)
        return Text_format(arena, "\\%c", CONTROL_LETTERS[control - CONTROLS]);
    return Text_format(arena, code >= ' ' && code <= '~' ? "%c" : "\\%03o", code);
}

static const char *token_text(Arena *arena, LexemeKind kind, const char *start, const char *end) {
    if (kind == LEXEME_CODE)
        return "{...}";
    if ((kind != LEXEME_CHARACTER && kind != LEXEME_STRING) || end - start < 2)
        return Text_copy(arena, start, (size_t)(end - start));
    if (kind == LEXEME_CHARACTER && character_code(start, end) > 0)
        return character_name(arena, character_code(start, end));
    bool is_escaped_sign = end - start == 4 && start[1] == '\\' && strchr("'\"\\", start[2]);
    start += is_escaped_sign ? 2 : 1;
    return Text_copy(arena, start, (size_t)(end - start - 1));
}

/* A yacc file may carry the directives of an exercise, which take their whole line. */
static bool read_lesson_directive(Lexer *s) {
    if (*s->at != '%' || !s->lexicon->has_sections || !Directive_is_about_lesson(s->at))
        return false;
    Phrase line = {s->at, here(s)};
    s->at += strcspn(s->at, "\n");
    Directive_read(s->r, Phrase_until(s->r->arena, line, s->at));
    return true;
}

const Lexeme *Lexer_run(Reading *r, const Lexicon *lexicon, const char *text) {
    enum { LOOKAHEAD = 6 };
    Lexer s = {.r = r,
               .lexicon = lexicon,
               .at = text,
               .lines = Text_split(r->arena, text, '\n'),
               .line_start = text};
    for (uint32_t separators = 0; separators < 2;) {
        s.at += strspn(s.at, " \t\n\v\f");
        const char *end = skip_comment(lexicon, s.at);
        if (end != s.at) {
            s.at = end ? end : never_closed(&s, _("this comment is never closed"));
        } else if (!*s.at) {
            break;
        } else if (!read_lesson_directive(&s)) {
            Lexeme token = {.place = here(&s)};
            end = scan_token(&s, &token.kind);
            token.text = token_text(r->arena, token.kind, s.at, end);
            token.spelling = token.kind == LEXEME_CODE
                                 ? token.text
                                 : Text_copy(r->arena, s.at, (size_t)(end - s.at));
            separators += token.kind == LEXEME_SEPARATOR;
            PUSH(r->arena, s.tokens, token);
            s.at = end;
        }
    }
    for (uint32_t i = 0; i < LOOKAHEAD; i++)
        PUSH(r->arena, s.tokens, {LEXEME_END, "", "", here(&s)});
    return s.tokens.at;
}

/* Text to lines: comments, Markdown and LaTeX come off, and directives are carried out. */
#include "read/grammar/stages.h"

#include "read/grammar/arrows.h"
#include "read/grammar/markup.h"
#include "read/grammar/notes.h"
#include "read/grammar/rule_head.h"
#include "read/text/latex.h"
#include "read/text/spellings.h"

#include <string.h>

static const char *const LINE_COMMENTS[] = {"#", "//", NULL};
static const char *const FENCES[] = {"```", "~~~", NULL};

typedef struct {
    Reading *r;
    bool latex;
    bool marks_rules;
    const char *closer;      /* of the comment that is open, or NULL */
    uint32_t last_closer[2]; /* the last line that has the end of each kind of comment */
} Undressing;

static const char *const OPENERS[] = {"/*", "(*"};
static const char *const CLOSERS[] = {"*/", "*)"};

static const char *closer_for(const Undressing *u, const char *at, uint32_t line) {
    for (uint32_t kind = 0; kind < (u->r->options.ebnf ? 2U : 1U); kind++)
        if (at[0] == OPENERS[kind][0] && at[1] == '*' &&
            (u->last_closer[kind] > line || strstr(at + 2, CLOSERS[kind])))
            return CLOSERS[kind];
    return NULL;
}

/* Turns comments into spaces, so that what follows keeps its column. */
static const char *blank_comments(Undressing *u, const char *line, uint32_t number) {
    char *text = Text_copy(u->r->arena, line, strlen(line));
    bool after_word = false;
    for (char *at = text; *at;) {
        if (u->closer) {
            const char *close = strstr(at, u->closer);
            size_t size = close ? (size_t)(close - at) + 2 : strlen(at);
            at = (char *)memset(at, ' ', size) + size;
            u->closer = close ? NULL : u->closer;
            continue;
        }
        const char *inside = NULL;
        const char *end = *at == '"' || (*at == '\'' && !after_word)
                              ? Spelling_quotation(u->r->arena, at, &inside)
                              : NULL;
        u->closer = closer_for(u, at, number);
        if (u->closer)
            at = (char *)memset(at, ' ', 2) + 2;
        after_word = !end && !u->closer &&
                     (Spelling_word_end(at) > at || *at == '>' || (after_word && *at == '\''));
        if (end)
            at += end - at;
        else if (!u->closer)
            at += MAX(Spelling_word_end(at) - at, 1);
    }
    return text;
}

/* Takes the signs off a line that is all `code` or $mathematics$. A bullet may stand before it. */
static Phrase unwrap(Arena *arena, Phrase line) {
    uint32_t number = NONE;
    const char *open = Text_skip_spaces(Head_skip_label(line.text, &number));
    size_t marks = strspn(open, *open == '`' ? "`" : "$");
    size_t size = strlen(open);
    if (marks == 0 || size <= 2 * marks || memcmp(open, open + size - marks, marks) != 0)
        return line;
    Phrase inner = Phrase_until(arena, Phrase_from(line, open + marks), open + size - marks);
    return Head_read(arena, inner).found || Text_starts_any(inner.text, BARS) ? inner : line;
}

static bool is_ornament(const char *text) {
    size_t size = strlen(text);
    return Text_starts_any(text, FENCES) || Text_equal(text, "$$") ||
           (size >= 3 && strspn(text, "-=_*") == size && text[0] == text[1]);
}

static Phrase trimmed(Arena *arena, Place place, const char *text) {
    Phrase line = {text, place};
    return Phrase_until(arena, Phrase_from(line, text), text + strlen(text));
}

static bool is_marked_rule(Arena *arena, const char *line) {
    return *line == '#' && Head_read(arena, (Phrase){Text_skip_spaces(line + 1), {0}}).found;
}

/* Asks whether a # begins each rule. Where every rule stands behind one, it may be no comment. */
static bool choose_mark(Reading *r, Strings lines) {
    uint32_t first = NONE;
    for (uint32_t i = 0; i < lines.count; i++) {
        const char *line = Text_skip_spaces(lines.at[i]);
        if (is_marked_rule(r->arena, line))
            first = MIN(first, i);
        else if (*line != '#' &&
                 (Arrow_find(line) || Head_read(r->arena, (Phrase){line, {0}}).found))
            return false;
    }
    return first != NONE && Reading_chooses(r, CHOICE_MARK, "#", LEAN_NEVER,
                                            (Place){r->file, first + 1, lines.at[first], 0});
}

/* The result has a NULL text for a line that does not count at all, not even as a blank one. */
static Phrase read_line(Undressing *u, Place place) {
    Reading *r = u->r;
    const char *first = Text_skip_spaces(place.text);
    if (u->marks_rules && is_marked_rule(r->arena, first))
        place.text = Text_format(r->arena, "%*s%s", (int)(first + 1 - place.text), "", first + 1);
    Phrase line = trimmed(r->arena, place, place.text);
    bool is_directive = line.text[0] == '%' && !Text_starts(line.text, "%empty") &&
                        !Text_starts(line.text, "%prec ") &&
                        *Spelling_word_end(line.text + 1) != ':';
    bool is_latex_comment = line.text[0] == '%' && !Rune_is_letter((Rune)line.text[1]) &&
                            (u->latex || line.text[1] == ' ');
    if (!u->closer &&
        (Text_starts_any(line.text, LINE_COMMENTS) || is_latex_comment || is_ornament(line.text)))
        return (Phrase){0};
    if (!u->closer && is_directive) {
        Directive_read(r,
                       Directive_is_about_lesson(line.text)
                           ? line
                           : trimmed(r->arena, place, blank_comments(u, place.text, place.line)));
        return (Phrase){0};
    }
    place.text = u->latex ? Latex_undress(r->arena, place.text) : Markup_undress(r, place.text);
    return unwrap(r->arena, trimmed(r->arena, place, blank_comments(u, place.text, place.line)));
}

static bool is_latex_rule(Arena *arena, const char *line) {
    const char *text = Text_skip_spaces(line);
    if (*text == '%' || Text_starts_any(text, LINE_COMMENTS) || !Latex_has_arrow(text))
        return false;
    Head plain = Head_read(arena, (Phrase){text, {0}});
    return !plain.found || !Text_among(plain.arrow, ARROWS) || *text == '$';
}

void Lines_read(Reading *r, const char *text) {
    Strings lines = Text_split(r->arena, text, '\n');
    Undressing u = {.r = r, .marks_rules = choose_mark(r, lines)};
    Markup_open_tables(r, lines);
    Markup_open_frames(r, lines);
    for (uint32_t i = 0; i < lines.count; i++) {
        u.latex = u.latex || is_latex_rule(r->arena, lines.at[i]);
        for (uint32_t kind = 0; kind < COUNT_OF(CLOSERS); kind++)
            u.last_closer[kind] = strstr(lines.at[i], CLOSERS[kind]) ? i + 1 : u.last_closer[kind];
    }
    if (u.latex)
        Reading_guess(r, _("Type the rules without LaTeX commands."),
                      _("The rules are written in LaTeX."));
    for (uint32_t i = 0; i < lines.count; i++) {
        if (!*lines.at[i] && r->lines.count > 0 && !*LAST(r->lines).text)
            continue;
        Place place = {r->file, i + 1, lines.at[i], 0};
        bool is_skipped = Indices_find(&r->skipped, place.line) != NONE;
        if (is_skipped)
            Notes_pass_over(r, place);
        Phrase line = is_skipped ? (Phrase){"", place} : read_line(&u, place);
        if (line.text)
            PUSH(r->arena, r->lines, line);
    }
}

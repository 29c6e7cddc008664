/* Lines to rules: which start a rule, which go on with one, and which are no part of the grammar.
 */

#include "read/grammar/arrows.h"
#include "read/grammar/headers.h"
#include "read/grammar/notes.h"
#include "read/grammar/stages.h"
#include "read/text/spellings.h"

#include <ctype.h>
#include <string.h>

/* After one of these and a colon, a rule is only mentioned. */
static const char *const REMARKS[] = {"note", "hint", "remark", "example",
                                      "nb",   "e.g.", "obs",    NULL};

typedef struct {
    Reading *r;
    uint32_t indent; /* of the open rule's first line */
    bool open;       /* the last line belonged to the last rule */
    bool listing;    /* its first line ended at the arrow, and each line is an alternative */
    Phrases strays;
} Layout;

/* A left side may stand on a line of its own, as in yacc, with its arrow on the next. */
static void join_split_heads(Reading *r) {
    for (uint32_t i = 0; i + 1 < r->lines.count; i++) {
        Phrase *line = &r->lines.at[i];
        Phrase *next = line + 1;
        Token lhs = {0};
        size_t size = MAX(Text_starts_any(next->text, ARROWS),
                          (size_t)(*next->text == ':' || *next->text == '='));
        const char *end = size > 0 ? Head_left_side(r->arena, *line, &lhs) : NULL;
        if (end && !*end && Rune_is_wordy(Text_peek(lhs.text))) {
            line->text = Text_format(r->arena, "%s %s", line->text, next->text);
            line->place.text = line->text;
            line->place.offset = 0;
            next->text = NULL;
            i++;
        }
    }
}

static Head read_head(const Reading *r, Phrase line) {
    Head head = {.number = NONE};
    if (r->arrow && !*r->arrow) {
        line = Phrase_from(line, Head_skip_label(line.text, &head.number));
        const char *end = Head_left_side(r->arena, line, &head.lhs);
        head.found = end && Rune_is_wordy(Text_peek(head.lhs.text)) &&
                     !Rune_is_digit(Text_peek(head.lhs.text));
        head.rest = end ? Phrase_from(line, end) : line;
        return head;
    }
    head = Head_read(r->arena, line);
    if (!r->arrow && head.found && Text_equal(head.arrow, ":") &&
        !Text_among(head.lhs.text, REMARKS) && Head_is_strong(Head_read(r->arena, head.rest)))
        head = Head_read(r->arena, head.rest); /* after a label, as in "r1: S -> a" */
    head.found = r->arrow ? head.found && Text_equal(head.arrow, r->arrow) : Head_is_strong(head);
    return head;
}

/* Finds the next comma, semicolon or wide gap that may end a rule. Where the arrow is a sign such
 * as ":", only a semicolon counts, and beside ">" a dash. */
static const char *next_separator(const Reading *r, const char *at) {
    if (r->arrow && *r->arrow == '>' && strstr(at, " - "))
        return strstr(at, " - ") + 1;
    for (at = strpbrk(at, r->arrow ? ";" : ",;\t "); at; at = strpbrk(at + 1, ",;\t "))
        if (*at != ' ' || at[1] == ' ')
            return at;
    return NULL;
}

/* Finds where a further rule begins in the same line, as behind the comma in "S -> aA, A -> b". */
static const char *next_rule_on_line(const Reading *r, Phrase rest) {
    enum { LONGEST_HEAD = 200 };
    if (r->strict || (r->arrow && !*r->arrow) || (!r->arrow && !Arrow_find(rest.text)))
        return NULL;
    for (const char *at = next_separator(r, rest.text); at;
         at = next_separator(r, Text_skip_spaces(at + 1))) {
        Phrase next = Phrase_from(rest, at + 1);
        Head head = read_head(
            r, Phrase_until(r->arena, next, next.text + strnlen(next.text, LONGEST_HEAD)));
        /* After a mere gap, "x -> y" may be an alternative with an arrow in it. */
        bool is_doubtful = strchr(" \t", *at) && head.found &&
                           (at[-1] == '|' || (head.lhs.kind == TOKEN_BARE &&
                                              islower((unsigned char)*head.lhs.text)));
        if (head.found && Rune_is_letter(Text_peek(head.lhs.text)) && !is_doubtful &&
            (head.lhs.kind == TOKEN_ANGLED || !*Spelling_word_end(head.lhs.text)))
            return at;
    }
    return NULL;
}

static void start_rule(Layout *layout, Head head) {
    Reading *r = layout->r;
    for (;;) {
        const char *separator = next_rule_on_line(r, head.rest);
        Phrase rest = separator ? Phrase_until(r->arena, head.rest, separator) : head.rest;
        WrittenRule *rule = Reading_add_rule(r, head.lhs);
        rule->number = head.number;
        PUSH(r->arena, rule->pieces, {rest, false});
        if (!separator || r->rules.count > MAX_PRODUCTIONS)
            break;
        Reading_guess(r, _("Put the sign in quotes if it is a terminal."),
                      _("An arrow within a line begins another rule."));
        head = read_head(r, Phrase_from(head.rest, separator + 1));
    }
    layout->listing = !*head.rest.text && !(r->arrow && !*r->arrow);
}

static bool ends_with_bar(const char *text) {
    for (const char *const *bar = BARS; *bar; bar++)
        if (Text_ends(text, *bar))
            return true;
    return false;
}

static void add_piece(Layout *layout, Phrase phrase, bool after_bar) {
    WrittenRule *rule = &LAST(layout->r->rules);
    PUSH(layout->r->arena, rule->pieces, {phrase, after_bar});
    rule->number = NONE;
}

/* Adds a line without a bar to the rule above, if it is indented under that or ends it with a
 * semicolon. */
static void continue_unmarked(Layout *layout, Phrase line) {
    Reading *r = layout->r;
    const WrittenRule *rule = &LAST(r->rules);
    bool is_terminator = Text_equal(line.text, ";") || Text_equal(line.text, ".");
    bool is_first = rule->pieces.count == 1;
    if (layout->listing && !is_first && !is_terminator && !r->options.ebnf) {
        Reading_guess(r, _("Start each further alternative with |."),
                      _("Each indented line under a left side is one alternative."));
        add_piece(layout, line, true);
        return;
    }
    if (!layout->listing && !is_terminator && !r->options.ebnf && !Text_ends(line.text, ";"))
        Diagnostics_warn(r->diagnostics, line.place,
                         _("Start the line with | if it is another alternative."),
                         _("this line is read as the rest of the alternative above it"));
    add_piece(layout, line, false);
}

static bool continue_rule(Layout *layout, Phrase line) {
    Reading *r = layout->r;
    if (r->rules.count == 0)
        return false;
    uint32_t number = NONE;
    const char *before = LAST(LAST(r->rules).pieces).phrase.text;
    bool after_stray =
        layout->strays.count > 0 && LAST(layout->strays).place.line > LAST(r->rules).lhs.place.line;
    size_t arrow = r->arrow && Text_equal(r->arrow, ":") ? *line.text == ':'
                                                         : Text_starts_any(line.text, ARROWS);
    if (Rule_goes_on(line.text) && !after_stray) {
        layout->listing = false;
        add_piece(layout, Phrase_from(line, Head_skip_label(line.text, &number)), false);
    } else if (arrow && !after_stray) {
        add_piece(layout, Phrase_from(line, line.text + arrow), true);
    } else if (layout->open && ends_with_bar(before) && !Arrow_find(line.text)) {
        add_piece(layout, line, false);
    } else if (!after_stray &&
               (Text_equal(line.text, ";") ||
                (layout->open && line.place.offset > layout->indent && !Arrow_find(line.text)))) {
        continue_unmarked(layout, line);
    } else {
        return false;
    }
    return true;
}

static void read_line(Layout *layout, Phrase line) {
    Reading *r = layout->r;
    Head head = read_head(r, line);
    /* Under "statement:", an indented "name : x" is an alternative, not a rule. */
    bool is_listed =
        layout->open && layout->listing && r->arrow && line.place.offset > layout->indent;
    if (head.found && !is_listed) {
        start_rule(layout, head);
        layout->indent = line.place.offset;
        layout->open = true;
        return;
    }
    layout->open = *line.text && continue_rule(layout, line);
    if (!layout->open && *line.text)
        PUSH(r->arena, layout->strays, line);
}

void Rules_read(Reading *r) {
    Layout layout = {.r = r};
    Headers_read(r);
    Notes_drop_derivations(r);
    join_split_heads(r);
    LongNames_join(r);
    Arrow_choose(r);
    Range extent = Notes_choose_extent(r);
    FOR_EACH (const Phrase, line, r->lines) {
        if (line->text && *line->text && line->place.line < extent.first)
            PUSH(r->arena, layout.strays, *line);
        else if (line->text && line->place.line < extent.end)
            read_line(&layout, *line);
        else if (line->text && *line->text && !r->arrow)
            Notes_pass_over(r, line->place);
    }
    Notes_drop_false_rules(r);
    Arrow_trim_unknown(r);
    Notes_sort_out(r, layout.strays);
    Notes_warn(r);
}

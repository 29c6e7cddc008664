/* What stands behind a rule without being part of it: a comment, a terminator, or the number of a
 * production, as in "(1)", "... [2]" and "  r5". */
#include "read/grammar/stages.h"

#include "read/text/spellings.h"

#include "base/text.h"
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Piece *piece;
    WrittenRule *rule;
    Range bytes; /* of the piece, with any dots that lead to the numbers */
    uint32_t first;
    uint32_t last;
    bool follows_symbols;
    bool is_bare; /* without brackets */
} Label;

typedef VEC(Label) Labels;

/* Gives the start of the run of these characters that ends at `end`. */
static uint32_t back_over(const char *text, Range range, const char *characters) {
    while (range.end > range.first && strchr(characters, text[range.end - 1]))
        range.end--;
    return range.end;
}

/* Gives where the numbers at the end of the range begin, or its end if there are none. */
static uint32_t start_of_numbers(const char *text, Range range, bool is_bare) {
    uint32_t start = range.end;
    if (is_bare) {
        start = back_over(text, range, "0123456789");
        return start < range.end && start > range.first && strchr("rp", text[start - 1]) ? start - 1
                                                                                         : start;
    }
    while (range.end > range.first && strchr(")]", text[range.end - 1])) {
        uint32_t inside = back_over(text, (Range){range.first, range.end - 1}, "0123456789, ");
        if (inside == range.first || !strchr("([", text[inside - 1]) ||
            !isdigit((unsigned char)text[inside]))
            break;
        start = inside - 1;
        range.end = back_over(text, (Range){range.first, start}, " ,");
    }
    return start;
}

/* Finds the number behind the alternative that covers this range, as in "a S (2)". Without brackets
 * it must stand well apart. */
static bool find_label(const char *text, Range range, Label *label) {
    range.end = back_over(text, range, " \t");
    label->is_bare = range.end > range.first && isdigit((unsigned char)text[range.end - 1]);
    uint32_t start = start_of_numbers(text, range, label->is_bare);
    uint32_t gap = back_over(text, (Range){range.first, start}, " \t");
    uint32_t leader = back_over(text, (Range){range.first, gap}, ".-_");
    if (gap - leader >= 3)
        gap = back_over(text, (Range){range.first, leader}, " \t");
    label->bytes = (Range){gap, range.end};
    label->follows_symbols = gap > range.first;
    label->first = (uint32_t)strtoul(text + start + strcspn(text + start, "0123456789"), NULL, 10);
    uint32_t digits_end = range.end - !label->is_bare;
    if (start == range.end)
        return false;
    label->last = (uint32_t)strtoul(
        text + back_over(text, (Range){start, digits_end}, "0123456789"), NULL, 10);
    if (label->is_bare)
        return label->follows_symbols && (start - gap >= 2 || text[gap] == '\t');
    return gap < start || !label->follows_symbols;
}

static void find_labels(Reading *r, WrittenRule *rule, Piece *piece, Labels *labels) {
    const char *text = piece->phrase.text;
    for (Range range = {0, 0}; range.end == 0 || text[range.end]; range.first = range.end + 1) {
        range.end = range.first + (uint32_t)strcspn(text + range.first, "|");
        Label label = {.piece = piece, .rule = rule};
        if (find_label(text, range, &label))
            PUSH(r->arena, *labels, label);
        if (!text[range.end])
            return;
    }
}

/* Tells whether the labels number the productions: they rise, and nearly every line has one. */
static bool are_numbers_of_productions(Labels labels, uint32_t lines) {
    uint32_t labelled_lines = 0;
    uint32_t after_symbols = 0;
    for (uint32_t i = 0; i < labels.count; i++) {
        const Label *label = &labels.at[i];
        uint32_t next = i > 0 ? label[-1].last + 1 : MIN(label->first, 1);
        if (label->first < next || label->last < label->first ||
            (label->is_bare && label->first != next))
            return false;
        labelled_lines += i == 0 || label[-1].piece != label->piece;
        after_symbols += label->follows_symbols;
    }
    return labels.count > 0 && LAST(labels).last > labels.at[0].first &&
           labelled_lines + 1 >= lines && 2 * after_symbols >= labels.count;
}

static void trim_numbers(Reading *r) {
    Labels labels = {0};
    uint32_t lines = 0;
    FOR_EACH (WrittenRule, rule, r->rules) {
        FOR_EACH (Piece, piece, rule->pieces)
            find_labels(r, rule, piece, &labels);
        lines += rule->pieces.count;
    }
    if (!are_numbers_of_productions(labels, lines))
        return;
    Reading_guess(r, _("Put them in quotes if they are terminals."),
                  _("The numbers behind the productions are their own."));
    char *text = NULL;
    FOR_EACH (const Label, label, labels) {
        Phrase *phrase = &label->piece->phrase;
        if (!text || phrase->text != text)
            text = Text_copy(r->arena, phrase->text, strlen(phrase->text));
        /* Spaces take its place, so that what follows keeps its column. */
        memset(text + label->bytes.first, ' ', label->bytes.end - label->bytes.first);
        if (!*Text_skip_spaces(text + label->bytes.end))
            text[label->bytes.first] = '\0';
        phrase->text = text;
        if (label->rule->pieces.count == 1 && !strchr(text, '|'))
            label->rule->number = label->first;
    }
}

/* True if a comment could begin at `at`. The weaker the sign, the more room it needs before it. */
static bool may_begin_comment(const char *text, const char *at) {
    if (Text_starts(at, "//") || Text_starts(at, "# "))
        return at == text || strchr(" \t;|", at[-1]);
    const char *gap = at;
    while (gap > text && strchr(" \t", gap[-1]))
        gap--;
    if (gap == at || gap == text || gap[-1] == '|' || strchr(at, '|'))
        return false;
    if (Text_starts(at, "-- ") || (Text_starts(at, "(* ") && Text_ends(at, "*)")))
        return true;
    bool is_remark = *at == '(' && Rune_is_letter(Text_peek(at + 1)) && Text_ends(at, ")");
    return (at - gap > 1 || *gap == '\t') &&
           (is_remark || Text_starts(at, "% ") || Text_starts(at, "; "));
}

static const char *find_comment(Arena *arena, const char *text) {
    const char *const signs = "#/-(%;";
    const char *at = Spelling_find_unquoted(arena, text, signs);
    while (at && !may_begin_comment(text, at))
        at = Spelling_find_unquoted(arena, at + 1, signs);
    return at;
}

/* Gives all the words that stand before any sign that could start a comment. */
static Pool words_of_rules(Reading *r) {
    Pool words = Pool_make(r->arena);
    FOR_EACH (const WrittenRule, rule, r->rules) {
        Pool_intern_text(&words, rule->lhs.text);
        FOR_EACH (const Piece, piece, rule->pieces) {
            const char *comment = find_comment(r->arena, piece->phrase.text);
            for (const char *at = piece->phrase.text; *at && (!comment || at < comment);) {
                const char *end = Spelling_word_end(at);
                Pool_intern(&words, at, (size_t)(end - at));
                at = MAX(end, at + 1);
            }
        }
    }
    return words;
}

static uint32_t count_prose_words(Reading *r, const Pool *known, const char *text) {
    uint32_t count = 0;
    while (*text) {
        const char *end = Spelling_word_end(text);
        const char *word = Text_copy(r->arena, text, (size_t)(end - text));
        count += Spelling_is_empty(word) ? 2
                                         : end - text >= 3 && Pool_find_text(known, word) == NONE &&
                                               !Reading_is_declared(r, word);
        text = MAX(end, text + 1);
    }
    return count;
}

/* Cuts a comment off the rule. Each sign that starts one can be a terminal too, so what follows has
 * to read like prose. */
static void trim_comment(Reading *r, const Pool *known, Phrase *phrase) {
    const char *at = find_comment(r->arena, phrase->text);
    uint32_t prose = at ? count_prose_words(r, known, at) : 0;
    if (prose == 0 || (*at == '#' && strchr(at, '|')))
        return;
    const char *way_out = _("Put the sign in quotes if it is a terminal.");
    if (prose == 1 || *at != '/')
        Diagnostics_warn(r->diagnostics, Phrase_from(*phrase, at).place, way_out,
                         _("the rest of this line is read as a comment"));
    else
        Reading_guess(r, way_out, _("What follows // is a comment."));
    *phrase = Phrase_until(r->arena, *phrase, at);
}

typedef struct {
    uint32_t ended;  /* rules that end in the sign */
    uint32_t inside; /* other places where it stands unquoted */
    bool alone;      /* it has a line to itself somewhere */
    Place place;
} SignUse;

static bool ends_in(const WrittenRule *rule, const char *sign) {
    return Text_ends(LAST(rule->pieces).phrase.text, sign);
}

static SignUse find_uses(Reading *r, const char *sign) {
    SignUse use = {0};
    FOR_EACH (const WrittenRule, rule, r->rules) {
        FOR_EACH (const Piece, piece, rule->pieces) {
            for (const char *at = Spelling_find_unquoted(r->arena, piece->phrase.text, sign); at;
                 at = Spelling_find_unquoted(r->arena, at + 1, sign)) {
                bool last = !at[1] && piece == &LAST(rule->pieces);
                use.ended += last;
                use.inside += !last && *Text_skip_spaces(at + 1) != *sign;
                use.alone =
                    use.alone || (last && at == piece->phrase.text && rule->pieces.count > 1);
                use.place = last ? Phrase_from(piece->phrase, at).place : use.place;
            }
        }
    }
    return use;
}

static void cut_last_sign(Reading *r, WrittenRule *rule) {
    Phrase *last = &LAST(rule->pieces).phrase;
    *last = Phrase_until(r->arena, *last, last->text + strlen(last->text) - 1);
}

static bool trim_terminator(Reading *r, const char *sign) {
    SignUse use = find_uses(r, sign);
    /* In a list of rules the last one ends in a full stop, or in nothing. */
    bool is_list = use.ended + 1 == r->rules.count && !ends_in(&LAST(r->rules), sign) &&
                   (*sign == ',' || ends_in(&LAST(r->rules), "."));
    if (use.ended == 0 || (use.ended < r->rules.count && !is_list && !use.alone))
        return false;
    bool is_inside_too = use.inside > 0 && !use.alone && *sign != ',';
    bool is_only_rule = r->rules.count == 1 && !use.alone && !r->arrow && !r->options.ebnf;
    Lean lean = is_inside_too || is_only_rule ? LEAN_END_DOUBTFUL : LEAN_CERTAIN;
    bool is_terminal = !Reading_chooses(
        r, CHOICE_END, sign, is_inside_too && use.ended < 3 ? LEAN_END_RARE : lean, use.place);
    FOR_EACH (WrittenRule, rule, r->rules)
        if (!is_terminal && (ends_in(rule, sign) || (is_list && ends_in(rule, "."))))
            cut_last_sign(r, rule);
    return true;
}

void Trim_rules(Reading *r) {
    if (r->strict && !r->arrow)
        return;
    Pool known = words_of_rules(r);
    FOR_EACH (WrittenRule, rule, r->rules)
        FOR_EACH (Piece, piece, rule->pieces)
            trim_comment(r, &known, &piece->phrase);
    trim_numbers(r);
    if (!trim_terminator(r, ";") && !trim_terminator(r, "."))
        trim_terminator(r, ",");
}

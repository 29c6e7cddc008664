#include "read/grammar/rule_numbers.h"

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

/* The start of the run of these characters that ends at `end`. */
static uint32_t back_over(const char *text, Range range, const char *characters) {
    while (range.end > range.first && strchr(characters, text[range.end - 1]))
        range.end--;
    return range.end;
}

/* Where the numbers at the end of the range begin; its end if there are none. */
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

/* In the alternative that covers this range. Without brackets, a number must stand well apart. */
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

/* They must rise, and nearly every line must have one. */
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

void Numbers_trim(Reading *r) {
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

#include "read/grammar/arrows.h"

#include "read/text/spellings.h"

#include <string.h>

bool Head_is_strong(Head head) {
    return head.found && Text_among(head.arrow, ARROWS);
}

bool Rule_goes_on(const char *text) {
    uint32_t number = NONE;
    return Text_starts_any(text, BARS) || Text_starts_any(Head_skip_label(text, &number), BARS);
}

const char *Arrow_find(const char *text) {
    for (const char *at = text; *at; at++)
        if (Text_starts_any(at, ARROWS))
            return at;
    return NULL;
}

/* Counts the lines that look like rules without an arrow: their first word comes again, at the
 * start of a line or within one. */
static uint32_t count_arrowless_rules(Reading *r) {
    Pool firsts = Pool_make(r->arena);
    uint32_t evidence = 0;
    FOR_EACH (const Phrase, line, r->lines)
        if (line->text && *line->text && !Rule_goes_on(line->text))
            Pool_intern(&firsts, line->text, strcspn(line->text, " \t"));
    FOR_EACH (const Phrase, line, r->lines) {
        Phrases words = line->text ? Phrase_words(r->arena, *line, " \t") : (Phrases){0};
        bool fits = words.count > 1 && Text_length(words.at[0].text) == 1 &&
                    Rune_is_letter(Text_peek(words.at[0].text)) &&
                    (firsts.entries.count > 1 || *words.at[0].text == 'S');
        for (uint32_t i = 1; i < words.count; i++)
            fits = fits || Pool_find_text(&firsts, words.at[i].text) != NONE;
        evidence += fits && !Head_read(r->arena, *line).found && !Rule_goes_on(line->text);
    }
    return evidence;
}

/* Tells whether the first word is a label, as in "r1: S -> a" and "P: S -> a". In "T: T -> T" it is
 * a left side. */
static bool labels_rule(const Reading *r, Head head) {
    if (!Head_is_strong(Head_read(r->arena, head.rest)) || head.number != NONE)
        return false;
    if (strpbrk(head.lhs.text, "0123456789"))
        return true;
    uint32_t heads = 0;
    for (uint32_t i = 0; i < r->lines.count && heads < 2; i++) {
        Head other = r->lines.at[i].text ? Head_read(r->arena, r->lines.at[i]) : (Head){0};
        heads += other.found && Text_equal(other.arrow, head.arrow);
    }
    return heads == 1 && !strstr(head.rest.text, head.lhs.text);
}

void Arrow_choose(Reading *r) {
    uint32_t votes[WEAK_ARROW_COUNT] = {0};
    uint32_t best = 0;
    uint32_t mentions = 0;
    FOR_EACH (const Phrase, line, r->lines) {
        Head head = line->text ? Head_read(r->arena, *line) : (Head){0};
        if (Head_is_strong(head))
            return;
        for (uint32_t i = 0; head.found && WEAK_ARROWS[i]; i++) {
            votes[i] += Text_equal(head.arrow, WEAK_ARROWS[i]) && !labels_rule(r, head);
            best = votes[i] > votes[best] ? i : best;
        }
        mentions += line->text && Arrow_find(line->text);
    }
    if (count_arrowless_rules(r) > mentions + (best == 0 ? votes[best] * 8 : votes[best])) {
        r->arrow = "";
        Reading_guess(r, _("Write -> after each left side."),
                      _("There are no arrows: the first word of a line is its left side."));
    } else if (votes[best] > 0) {
        r->arrow = WEAK_ARROWS[best];
        Reading_guess(r, _("Write -> after each left side."), _("\"%s\" is the arrow."), r->arrow);
    }
}

/* Gives the size of the signs at the front of a right side, if they could be an arrow or the rest
 * of one. */
static size_t stray_size(const Reading *r, const WrittenRule *rule) {
    Phrase rest = rule->pieces.at[0].phrase;
    if (*r->arrow)
        return rest.place.offset > 0 && rest.place.text[rest.place.offset - 1] == *r->arrow
                   ? strspn(rest.text, ":->=")
                   : 0;
    size_t size = strcspn(rest.text, " \t");
    for (size_t i = 0; i < size; i++)
        if ((unsigned char)rest.text[i] < 0x80 && !strchr("<>-=~:_", rest.text[i]))
            return 0;
    return rest.text[size] && Text_length(rest.text) - Text_length(rest.text + size) <= 3 ? size
                                                                                          : 0;
}

void Arrow_trim_unknown(Reading *r) {
    size_t size = r->arrow && r->rules.count > 0 ? stray_size(r, r->rules.at) : 0;
    if (size == 0)
        return;
    Phrase first = r->rules.at[0].pieces.at[0].phrase;
    FOR_EACH (const WrittenRule, rule, r->rules)
        if (stray_size(r, rule) != size ||
            memcmp(rule->pieces.at[0].phrase.text, first.text, size) != 0)
            return;
    Diagnostics_warn(r->diagnostics, first.place, _("Write -> after each left side."),
                     _("\"%s%.*s\" is read as the arrow"), r->arrow, (int)size, first.text);
    FOR_EACH (WrittenRule, rule, r->rules) {
        Phrase *rest = &rule->pieces.at[0].phrase;
        *rest = Phrase_from(*rest, rest->text + size);
    }
}

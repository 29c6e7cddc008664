#include "read/grammar/strays.h"

#include "read/grammar/arrows.h"
#include "read/grammar/fit.h"
#include "read/grammar/headers.h"
#include "read/text/spellings.h"

/* A line with more words than this before its arrow is prose that mentions a rule. */
enum { LONGEST_LEFT_SIDE = 4 };

/* Gives the words before an arrow, without a number in front of them. */
static Phrases left_words(const Reading *r, Phrase line, const char *arrow) {
    uint32_t number = NONE;
    Phrase left = Phrase_from(line, MIN(Head_skip_label(line.text, &number), arrow));
    return Phrase_words(r->arena, Phrase_until(r->arena, left, arrow), " \t");
}

/* Words that the grammar does not know are more likely a label, or one name. */
static bool are_symbols(const Reading *r, Phrases words) {
    FOR_EACH (const Phrase, word, words) {
        bool is_known = Reading_is_left_side(r, word->text) || Headers_is_in_a_rule(r, word->text);
        if (!is_known && (Text_length(word->text) > 1 || !Rune_is_letter(Text_peek(word->text))))
            return false;
    }
    return true;
}

/* A heading stands apart, and is only words, of which the first is no left side. */
static bool is_heading(const Reading *r, Phrase line) {
    const Phrase *found = r->lines.at;
    while (found < &LAST(r->lines) && found->place.line < line.place.line)
        found++;
    Phrases words = Phrase_words(r->arena, line, " \t:.,()");
    FOR_EACH (const Phrase, word, words)
        if (!Rune_is_wordy(Text_peek(word->text)))
            return false;
    return !r->strict && found > r->lines.at && found[-1].text && !*found[-1].text &&
           words.count > 0 && Text_length(line.text) > 3 &&
           !Reading_is_left_side(r, words.at[0].text) && !are_symbols(r, words);
}

static bool report_broken_rule(Reading *r, Phrase line, bool among_rules) {
    const char *arrow = Arrow_find(line.text);
    Phrases words = arrow ? left_words(r, line, arrow) : (Phrases){0};
    bool has_weak_arrow = Head_read(r->arena, line).found;
    bool has_long_left_side = arrow && words.count <= LONGEST_LEFT_SIDE && !has_weak_arrow;
    if (arrow && words.count == 0)
        Diagnostics_error(r->diagnostics, line.place, _("Write a nonterminal before the arrow."),
                          _("this rule has no left side"));
    else if (has_long_left_side && words.count > 1 && are_symbols(r, words))
        Diagnostics_error(
            r->diagnostics, line.place,
            _("A context-free rule has one nonterminal before its arrow. Write a name with spaces "
              "as <a name>."),
            _("the left side is not one nonterminal, so the grammar is not context-free"));
    else if (has_long_left_side)
        Diagnostics_error(
            r->diagnostics, line.place,
            _("Leave only the nonterminal there. Write a name with spaces as <a name>."),
            _("what stands before this arrow is not one name"));
    else if ((among_rules && !is_heading(r, line)) || Spelling_has_bar(line.text) ||
             (r->strict && !has_weak_arrow))
        Diagnostics_error(
            r->diagnostics, line.place,
            _("Write a rule as A -> x y, a further alternative as | x y, and a comment after #."),
            _("this line is not a rule: it has no arrow after its first word"));
    else
        return false;
    return true;
}

void Strays_report(Reading *r, Phrases strays) {
    enum { MOST_ERRORS = 5 };
    uint32_t first = r->rules.count > 0 ? r->rules.at[0].lhs.place.line : NONE;
    uint32_t last = r->rules.count > 0 ? LAST(r->rules).lhs.place.line : 0;
    if (r->rules.count > 0)
        Headers_read_bare(r, &strays);
    Phrases passed = {0};
    uint32_t errors_left = r->rules.count > 0 ? MOST_ERRORS : 1;
    for (uint32_t i = 0; i < strays.count && errors_left > 0; i++) {
        Phrase line = strays.at[i];
        if (report_broken_rule(r, line, line.place.line > first && line.place.line < last))
            errors_left--;
        else
            PUSH(r->arena, passed, line);
    }
    r->passed_over += passed.count;
    r->misfit += (int32_t)MIN(passed.count, MISFIT_ERROR) * MISFIT_PASSED_OVER;
    const char *way_out = _("Start it with # to make it a comment, or write it as A -> x y.");
    if (r->rules.count > 0 && passed.count == 1)
        Diagnostics_warn(r->diagnostics, passed.at[0].place, way_out,
                         _("this line is not a rule, and is passed over"));
    else if (r->rules.count > 0 && passed.count > 1)
        Diagnostics_warn(
            r->diagnostics, passed.at[0].place, way_out,
            _("this line is not a rule, and is passed over, with %u more up to line %u"),
            passed.count - 1, LAST(passed).place.line);
}

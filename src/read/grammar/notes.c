#include "read/grammar/notes.h"

#include "read/grammar/arrows.h"
#include "read/grammar/fit.h"
#include "read/grammar/headers.h"
#include "read/text/spellings.h"

#include <ctype.h>

static const char *const DOUBLE_ARROWS[] = {"=>", "==>", "⇒", "⟹", NULL};

void Notes_pass_over(Reading *r, Place line) {
    PUSH(r->arena, r->passed_over, line.line);
    if (r->passed_over.count == 1 || line.line < r->first_passed_over.line)
        r->first_passed_over = line;
    r->misfit += r->passed_over.count < MISFIT_ERROR ? MISFIT_PASSED_OVER : 0;
}

static bool has_double_arrow(const char *text) {
    const char *arrow = Arrow_find(text);
    return arrow && Text_starts_any(arrow, DOUBLE_ARROWS);
}

/* Tells whether the line begins a derivation: it has several double arrows, and starts from a
 * symbol that has a rule. */
static bool begins_derivation(Reading *r, const Pool *defined, const Phrase *line) {
    if (!has_double_arrow(line->text))
        return false;
    Head head = Head_read(r->arena, *line);
    if (head.found && !Head_is_strong(head))
        head = Head_read(r->arena, head.rest);
    bool goes_on =
        line < &LAST(r->lines) && line[1].text && Text_starts_any(line[1].text, DOUBLE_ARROWS);
    return Head_is_strong(head) && Pool_find_text(defined, head.lhs.text) != NONE &&
           (goes_on || has_double_arrow(head.rest.text));
}

void Notes_drop_derivations(Reading *r) {
    Pool defined = Pool_make(r->arena);
    bool in_derivation = false;
    FOR_EACH (Phrase, line, r->lines) {
        if (!line->text || r->strict)
            continue;
        in_derivation = (in_derivation && Text_starts_any(line->text, DOUBLE_ARROWS)) ||
                        begins_derivation(r, &defined, line);
        Head head = Head_read(r->arena, *line);
        if (in_derivation) {
            Notes_pass_over(r, line->place);
            line->text = "";
        } else if (Head_is_strong(head)) {
            Pool_intern_text(&defined, head.lhs.text);
        }
    }
}

static bool chooses_line(Reading *r, ChoiceKind kind, const Phrase *line, Lean lean) {
    return Reading_chooses(r, kind, Text_number(r->arena, line->place.line), lean, line->place);
}

static uint32_t choose_first(Reading *r, Phrases filled) {
    enum { MOST_HEADER_LINES = 6 };
    for (uint32_t i = MIN(MOST_HEADER_LINES, filled.count - 1); i > 0; i--)
        if (chooses_line(r, CHOICE_HEADER, &filled.at[i - 1], i == 1 ? LEAN_FIRST_LINE : LEAN_NOTE))
            return filled.at[i - 1].place.line + 1;
    return 0;
}

/* Asks where the rules end and a list of sentences begins. Those are one word each, or follow a
 * line that counts them. */
static uint32_t choose_end(Reading *r, Phrases filled) {
    uint32_t words_from = filled.count;
    while (words_from > 1 && !strpbrk(filled.at[words_from - 1].text, " \t"))
        words_from--;
    for (uint32_t i = 1; i < filled.count; i++) {
        const Phrase *line = &filled.at[i];
        uint32_t number = 0;
        bool is_count = Text_to_number(line->text, &number) && number == filled.count - i - 1 &&
                        i > 1 && number < filled.count - 2;
        if ((is_count && i + 1 >= words_from) || i == words_from)
            return chooses_line(r, CHOICE_TRAILER, line, is_count ? LEAN_TRAILER_COUNTS : LEAN_NOTE)
                       ? line->place.line
                       : NONE;
    }
    return NONE;
}

/* Gives the first line after the rules that have the first rule's arrow, if another arrow follows
 * further down, as in the "x := 1" of an example; and else NULL. */
static const Phrase *find_change_of_arrow(Reading *r, Phrases filled) {
    const char *arrow = NULL;
    const Phrase *end = NULL;
    bool changes = false;
    FOR_EACH (const Phrase, line, filled) {
        Head head = Head_read(r->arena, *line);
        arrow = !arrow && Head_is_strong(head) ? head.arrow : arrow;
        bool is_same = Head_is_strong(head) && Text_equal(head.arrow, arrow);
        end = is_same || (line == end && Rule_goes_on(line->text)) ? line + 1 : end;
        changes = !is_same && (changes || (Head_is_strong(head) && line > end));
    }
    return changes ? end : NULL;
}

Range Notes_choose_extent(Reading *r) {
    Phrases filled = {0};
    FOR_EACH (const Phrase, line, r->lines)
        if (line->text && *line->text)
            PUSH(r->arena, filled, *line);
    if (r->strict || filled.count == 0 || (r->arrow && *r->arrow))
        return (Range){0, NONE};
    const Phrase *end = r->arrow ? NULL : find_change_of_arrow(r, filled);
    if (!r->arrow)
        return (Range){0, end && chooses_line(r, CHOICE_TRAILER, end, LEAN_TRAILER_OTHER_ARROW)
                              ? end->place.line
                              : NONE};
    uint32_t first = choose_first(r, filled);
    return (Range){first, choose_end(r, filled)};
}

static bool names_left_side(const Reading *r, const char *text) {
    for (const char *at = text; *at; at = MAX(Spelling_word_end(at), at + 1))
        if (Pool_find(&r->left_sides, at, (size_t)(Spelling_word_end(at) - at)) != NONE)
            return true;
    return false;
}

static bool is_mentioned(const WrittenRule *in, const WrittenRule *of) {
    FOR_EACH (const Piece, piece, in->pieces)
        if (strstr(piece->phrase.text, of->lhs.text))
            return true;
    return Text_equal(in->lhs.text, of->lhs.text);
}

/* Tells whether a line such as "Name: Ana" or "x = 1 + 2" only looks like a rule. Such a line
 * shares no symbol with the rest, and has a long name or stands apart. */
static bool is_caption(const Reading *r, const WrittenRule *rule) {
    const char *text = rule->pieces.at[0].phrase.text;
    if (!r->arrow || rule->pieces.count > 1 || Spelling_has_bar(text) || names_left_side(r, text) ||
        (r->start.text && Text_equal(r->start.text, rule->lhs.text)))
        return false;
    bool is_long = Text_length(rule->lhs.text) > 3;
    bool is_one_word = !strpbrk(text, " \t") && is_long;
    FOR_EACH (const WrittenRule, other, r->rules)
        if (other != rule &&
            ((is_mentioned(other, rule) && (is_long || isupper((unsigned char)*rule->lhs.text) ||
                                            Headers_is_a_word_of_a_rule(r, rule->lhs.text))) ||
             (is_one_word && is_mentioned(rule, other))))
            return false;
    const WrittenRule *neighbour = rule == r->rules.at ? rule + 1 : rule - 1;
    uint32_t lines[2] = {rule->lhs.place.line, neighbour->lhs.place.line};
    return is_long || (*r->arrow && MAX(lines[0], lines[1]) - MIN(lines[0], lines[1]) > 1 &&
                       !isupper((unsigned char)*rule->lhs.text));
}

static bool is_token_pattern(const Reading *r, const WrittenRule *rule) {
    return !r->strict && r->nonterminals.count > 0 && Reading_is_declared(r, rule->lhs.text) &&
           !Text_equal(rule->lhs.text, r->rules.at[0].lhs.text);
}

void Notes_drop_false_rules(Reading *r) {
    enum { MOST_CAPTIONS = 12 };
    for (uint32_t captions = 0; r->rules.count > 1 && captions < MOST_CAPTIONS;) {
        bool is_pattern = is_token_pattern(r, &LAST(r->rules));
        bool is_above = !is_pattern && is_caption(r, r->rules.at);
        if (!is_pattern && !is_above && !is_caption(r, &LAST(r->rules)))
            break;
        Notes_pass_over(r, (is_above ? r->rules.at[0] : LAST(r->rules)).lhs.place);
        r->rules.at += is_above;
        r->rules.count--;
        captions += !is_pattern;
    }
    r->left_sides = Pool_make(r->arena);
    FOR_EACH (const WrittenRule, rule, r->rules)
        Pool_intern_text(&r->left_sides, rule->lhs.text);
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

bool Notes_is_part_of_grammar(const Reading *r, const char *line) {
    uint32_t number = NONE;
    const char *text = Head_skip_label(line, &number);
    const char *name = text + (*text == '<');
    const char *first = Text_copy(r->arena, name, (size_t)(Spelling_word_end(name) - name));
    if (Rule_goes_on(text) || Reading_is_left_side(r, first) ||
        Headers_is_a_word_of_a_rule(r, first))
        return true;
    const char *arrow = Arrow_find(text);
    if (!arrow)
        return Text_length(first) == 1 && Headers_is_in_a_rule(r, first);
    Phrases left =
        Phrase_words(r->arena, Phrase_until(r->arena, (Phrase){text, {0}}, arrow), " \t<>");
    return left.count == 0 || names_left_side(r, text) || Headers_is_in_a_rule(r, LAST(left).text);
}

/* Reports what is wrong with the line, if it is a broken rule. */
static bool is_broken_rule(Reading *r, Phrase line, bool among_rules) {
    /* A line with more words than this before its arrow is prose that mentions a rule. */
    enum { LONGEST_LEFT_SIDE = 4 };
    uint32_t number = NONE;
    const char *arrow = Arrow_find(line.text);
    Phrase left =
        arrow ? Phrase_until(r->arena,
                             Phrase_from(line, MIN(Head_skip_label(line.text, &number), arrow)),
                             arrow)
              : line;
    Phrases words = Phrase_words(r->arena, left, " \t");
    bool has_weak_arrow = Head_read(r->arena, line).found;
    bool has_long_left_side = arrow && words.count <= LONGEST_LEFT_SIDE && !has_weak_arrow;
    /* Outside the rules, a line such as "ID - a | b" describes a token. */
    bool is_token = has_weak_arrow && r->rules.count > 0 &&
                    Text_length(words.count > 0 ? words.at[0].text : "") > 1;
    bool is_suspect = among_rules || (Spelling_has_bar(line.text) && !is_token);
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
    else if ((is_suspect && (r->rules.count == 0 || Notes_is_part_of_grammar(r, line.text))) ||
             (r->strict && !has_weak_arrow))
        Diagnostics_error(
            r->diagnostics, line.place,
            _("Write a rule as A -> x y, a further alternative as | x y, and a comment after #."),
            _("this line is not a rule: it has no arrow after its first word"));
    else
        return false;
    return true;
}

void Notes_sort_out(Reading *r, Phrases strays) {
    enum { MOST_ERRORS = 5 };
    uint32_t first = r->rules.count > 0 ? r->rules.at[0].lhs.place.line : NONE;
    uint32_t last = r->rules.count > 0 ? LAST(r->rules).lhs.place.line : 0;
    if (r->rules.count > 0)
        Headers_read_bare(r, &strays);
    uint32_t errors_left = r->rules.count > 0 ? MOST_ERRORS : 1;
    for (uint32_t i = 0; i < strays.count && errors_left > 0; i++) {
        Phrase line = strays.at[i];
        if (is_broken_rule(r, line, line.place.line > first && line.place.line < last))
            errors_left--;
        else
            Notes_pass_over(r, line.place);
    }
}

void Notes_warn(Reading *r) {
    const char *way_out = _("Start it with # to make it a comment, or write it as A -> x y.");
    Indices_sort(&r->passed_over);
    if (r->rules.count > 0 && r->passed_over.count == 1)
        Diagnostics_warn(r->diagnostics, r->first_passed_over, way_out,
                         _("this line is not a rule, and is passed over"));
    else if (r->rules.count > 0 && r->passed_over.count > 1)
        Diagnostics_warn(r->diagnostics, r->first_passed_over, way_out,
                         _("these lines are not rules, and are passed over: %s"),
                         Text_ranges(r->arena, r->passed_over));
}

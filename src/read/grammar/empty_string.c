/* Which spellings stand for the empty string in this file. */
#include "read/grammar/stages.h"

#include "read/text/spellings.h"

#include <string.h>

typedef struct {
    uint32_t alone;
    uint32_t in_company;
    const Token *first_alone;
    bool beside_lone_sign; /* a sibling alternative is a lone sign or digit, as in + | & | ^ */
    bool is_between;       /* other alternatives stand on both sides of it */
    bool ends_list;        /* a sibling alternative is a A, with A the left side */
} Usage;

/* A space in quotes is the one quotation that people write for the empty string. */
static bool is_spelt(const Token *token, const char *text) {
    return (token->kind == TOKEN_BARE || *text == ' ') && Text_equal(token->text, text);
}

static void look_at_siblings(const Reading *r, const char *lhs, const char *text, Usage *usage) {
    FOR_EACH (const WrittenRule, rule, r->rules) {
        for (uint32_t i = 0; Text_equal(rule->lhs.text, lhs) && i < rule->rhs.count; i++) {
            const Token *token = &rule->rhs.at[i];
            if (token->kind == TOKEN_BAR || is_spelt(token, text))
                continue;
            bool alone = WrittenRule_is_alone(rule, token);
            usage->beside_lone_sign |= alone && !Rune_is_letter(Text_peek(token->text)) &&
                                       (Text_length(token->text) == 1 || *text == '0');
            usage->ends_list |=
                is_spelt(token, lhs) && i > 0 && Rune_is_letter(Text_peek(token[-1].text));
        }
    }
}

static Usage usage_of(const Reading *r, const char *text) {
    enum { SIBLINGS_TO_LOOK_AT = 8 };
    Usage usage = {0};
    FOR_EACH (const WrittenRule, rule, r->rules) {
        FOR_EACH (const Token, token, rule->rhs) {
            if (!is_spelt(token, text))
                continue;
            bool alone = WrittenRule_is_alone(rule, token);
            usage.in_company += !alone;
            usage.is_between |= alone && token > rule->rhs.at && token < &LAST(rule->rhs);
            if (alone && usage.alone++ < SIBLINGS_TO_LOOK_AT)
                look_at_siblings(r, rule->lhs.text, text, &usage);
            usage.first_alone = alone && !usage.first_alone ? token : usage.first_alone;
        }
    }
    return usage;
}

static void make_empty(Reading *r, const char *text) {
    FOR_EACH (WrittenRule, rule, r->rules)
        FOR_EACH (Token, token, rule->rhs)
            if (is_spelt(token, text))
                token->kind = TOKEN_EMPTY;
}

static bool has_a_role(const Reading *r, const char *text) {
    return Reading_is_left_side(r, text) || Reading_is_declared(r, text);
}

static void choose(Reading *r, const char *text, Usage usage, Lean lean) {
    if (usage.first_alone && Reading_chooses(r, CHOICE_EMPTY, text, lean, usage.first_alone->place))
        make_empty(r, text);
}

/* A word such as "eps" is no terminal, unless it also stands among other symbols. */
static void read_word(Reading *r, const char *text) {
    Usage usage = usage_of(r, text);
    if (usage.alone > 0)
        choose(r, text, usage, usage.in_company == 0 ? LEAN_CERTAIN : LEAN_EMPTY_USED_OTHERWISE);
}

void Empty_read_words(Reading *r) {
    FOR_EACH (const Choice, choice, r->settled)
        if (choice->kind == CHOICE_EMPTY && choice->is_taken)
            make_empty(r, choice->subject);
    Pool seen = Pool_make(r->arena);
    FOR_EACH (WrittenRule, rule, r->rules) {
        FOR_EACH (Token, token, rule->rhs) {
            const char *text = token->text;
            if (token->kind == TOKEN_ANGLED && Spelling_is_empty(text) && !has_a_role(r, text))
                token->kind = TOKEN_EMPTY;
            if (token->kind != TOKEN_BARE)
                continue;
            bool is_mark = Text_among(text, EMPTY_MARKS) && !has_a_role(r, text);
            if (is_mark && !WrittenRule_is_alone(rule, token) && !r->options.ebnf)
                Diagnostics_warn(
                    r->diagnostics, token->place, _("Put it in quotes if it is a terminal."),
                    _("\"%s\" among other symbols is the empty string, and is left out"), text);
            if (is_mark || (r->options.epsilon && Text_equal(text, r->options.epsilon)))
                token->kind = TOKEN_EMPTY;
            else if (!r->options.epsilon && Text_among(text, EMPTY_WORDS) && !has_a_role(r, text) &&
                     Pool_add(&seen, text, strlen(text)))
                read_word(r, text);
        }
    }
}

typedef struct {
    bool spells_empty; /* in some other way already */
    bool has_digits;   /* besides 0 */
    bool has_lone_sign;
    bool has_words; /* terminals of several letters, among which "null" would be at home */
} Survey;

static Survey survey_rules(const Reading *r) {
    Survey survey = {0};
    FOR_EACH (const WrittenRule, rule, r->rules) {
        FOR_EACH (const Token, token, rule->rhs) {
            survey.spells_empty |= token->kind == TOKEN_EMPTY;
            survey.has_digits |= Rune_is_digit((Rune)*token->text) && !Text_equal(token->text, "0");
            survey.has_words |= Text_length(token->text) > 2 &&
                                !Reading_is_left_side(r, token->text) &&
                                !Text_among(token->text, EMPTY_MAYBES);
            survey.has_lone_sign |=
                WrittenRule_is_alone(rule, token) &&
                (Text_among(token->text, EMPTY_SIGNS) || Text_among(token->text, EMPTY_MAYBES));
        }
    }
    return survey;
}

/* Says how much a sign that stands alone looks like the empty string. No sign is ever beyond doubt.
 */
static Lean lean_of_sign(const Reading *r, Survey survey, const char *sign, Usage usage) {
    if (r->listed_empty && Text_equal(sign, r->listed_empty) && usage.in_company == 0)
        return LEAN_EMPTY_DECLARED;
    if (survey.spells_empty || usage.in_company > 0 || Reading_is_declared(r, sign))
        return LEAN_EMPTY_USED_OTHERWISE;
    if (usage.beside_lone_sign ||
        (*sign == '0' && (survey.has_digits || !(usage.alone > 1 || usage.ends_list))))
        return LEAN_EMPTY_LIKE_A_TERMINAL;
    return (usage.ends_list || usage.alone > 1 ? LEAN_EMPTY_ENDS_LIST : LEAN_EMPTY_ALONE) +
           LEAN_EMPTY_BETWEEN * usage.is_between;
}

/* A file has one spelling of the empty string, so only the likeliest sign may lean to it. */
static void read_signs(Reading *r, Survey survey) {
    Choices signs = {0};
    for (uint32_t i = 0; EMPTY_SIGNS[i]; i++) {
        const char *sign = EMPTY_SIGNS[i];
        Usage usage = usage_of(r, sign);
        if (usage.alone > 0 && !Reading_is_left_side(r, sign))
            PUSH(r->arena, signs, {.subject = sign, .lean = lean_of_sign(r, survey, sign, usage)});
    }
    FOR_EACH (const Choice, sign, signs) {
        Lean lean = sign->lean;
        FOR_EACH (const Choice, rival, signs)
            if (rival != sign && rival->lean > 0 && sign->lean > 0)
                lean = MIN(lean, sign->lean - rival->lean);
        choose(r, sign->subject, usage_of(r, sign->subject), lean);
    }
}

void Empty_read_signs(Reading *r) {
    Survey survey = survey_rules(r);
    if (r->options.epsilon || !survey.has_lone_sign)
        return;
    read_signs(r, survey);
    for (const char *const *word = EMPTY_MAYBES; *word && !survey.spells_empty; word++) {
        Usage usage = usage_of(r, *word);
        bool looks_empty =
            usage.ends_list || usage.alone > 1 || strlen(*word) <= 2 || !survey.has_words;
        if (usage.alone > 0 && usage.in_company == 0 && !usage.beside_lone_sign &&
            !has_a_role(r, *word) && looks_empty)
            choose(r, *word, usage,
                   usage.ends_list || usage.alone > 1 ? LEAN_EMPTY_WORD_ENDS_LIST
                                                      : LEAN_EMPTY_LIKE_A_TERMINAL);
    }
}

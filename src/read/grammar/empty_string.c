#include "read/grammar/empty_string.h"

#include "read/text/spellings.h"

#include <string.h>

typedef struct {
    uint32_t alone;
    uint32_t in_company;
    const Token *first_alone;
    bool beside_lone_sign; /* a sibling alternative is a lone sign or digit, as in + | & | ^ */
    bool ends_list;        /* a sibling alternative is a A, with A the left side */
} Usage;

static bool is_spelt(const Token *token, const char *text) {
    return token->kind == TOKEN_BARE && Text_equal(token->text, text);
}

static void look_at_siblings(const Reading *r, const char *lhs, const char *text, Usage *usage) {
    FOR_EACH (const WrittenRule, rule, r->rules) {
        for (uint32_t i = 0; Text_equal(rule->lhs.text, lhs) && i < rule->rhs.count; i++) {
            const Token *token = &rule->rhs.at[i];
            if (token->kind == TOKEN_BAR || is_spelt(token, text))
                continue;
            bool alone = WrittenRule_is_alone(rule, token);
            usage->beside_lone_sign |= alone && !Rune_is_letter(Text_peek(token->text));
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

static const char *overrule_to_empty(const Reading *r, const char *text) {
    return Text_format(
        r->arena,
        _("If it means the empty string, write ε or use --epsilon '%s'; if not, put it in quotes."),
        text);
}

static void read_word(Reading *r, const char *text) {
    Usage usage = usage_of(r, text);
    if (usage.alone > 0 && usage.in_company == 0) {
        Reading_guess(r, _("Put it in quotes if it is a terminal."),
                      _("\"%s\" is the empty string."), text);
        make_empty(r, text);
    } else if (usage.alone > 0) {
        Diagnostics_warn(r->diagnostics, usage.first_alone->place, overrule_to_empty(r, text),
                         _("\"%s\" is read as a terminal, not as the empty string"), text);
    }
}

void Empty_read_words(Reading *r) {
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

static bool could_be_empty(const Reading *r, Survey survey, const char *sign, Usage usage) {
    if (survey.spells_empty || usage.alone == 0 || usage.in_company > 0 || usage.beside_lone_sign ||
        has_a_role(r, sign))
        return false;
    return !Text_equal(sign, "0") || (!survey.has_digits && (usage.alone > 1 || usage.ends_list));
}

static void read_signs(Reading *r, Survey survey) {
    uint32_t candidates = 0;
    for (const char *const *sign = EMPTY_SIGNS; *sign; sign++)
        candidates += could_be_empty(r, survey, *sign, usage_of(r, *sign));
    for (const char *const *sign = EMPTY_SIGNS; *sign; sign++) {
        Usage usage = usage_of(r, *sign);
        if (usage.alone == 0 || Reading_is_left_side(r, *sign))
            continue;
        if (candidates == 1 && could_be_empty(r, survey, *sign, usage)) {
            Diagnostics_warn(r->diagnostics, usage.first_alone->place,
                             _("Put it in quotes if it is a terminal."),
                             _("\"%s\" is read as the empty string"), *sign);
            make_empty(r, *sign);
        } else {
            Diagnostics_warn(r->diagnostics, usage.first_alone->place, overrule_to_empty(r, *sign),
                             _("\"%s\" is read as a terminal, not as the empty string"), *sign);
        }
    }
}

void Empty_read_signs(Reading *r) {
    Survey survey = survey_rules(r);
    if (r->options.epsilon || !survey.has_lone_sign)
        return;
    read_signs(r, survey);
    for (const char *const *word = EMPTY_MAYBES; *word; word++) {
        Usage usage = usage_of(r, *word);
        bool looks_empty =
            usage.ends_list || usage.alone > 1 || strlen(*word) <= 2 || !survey.has_words;
        if (could_be_empty(r, survey, *word, usage) && looks_empty)
            Diagnostics_warn(r->diagnostics, usage.first_alone->place, overrule_to_empty(r, *word),
                             _("\"%s\" is read as a terminal, not as the empty string"), *word);
    }
}

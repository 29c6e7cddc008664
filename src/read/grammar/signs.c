#include "read/grammar/signs.h"

#include <string.h>

#include "read/grammar/rule_head.h"
#include "read/text/spellings.h"

/* Gives the first place where the sign stands in a right side, outside quotes; its text is NULL if
 * there is none. */
static Phrase find_sign(const Reading *r, const char *signs) {
    FOR_EACH (const WrittenRule, rule, r->rules) {
        FOR_EACH (const Piece, piece, rule->pieces) {
            const char *at = Spelling_find_unquoted(r->arena, piece->phrase.text, signs);
            if (at)
                return Phrase_from(piece->phrase, at);
        }
    }
    return (Phrase){0};
}

/* Asks whether | parts alternatives. It may be a terminal where nearly each alternative has a line
 * of its own, and it stands at the edge of one or behind the left side alone. */
static bool is_bar_a_bar(Reading *r) {
    uint32_t with_bars = 0;
    Choice odd = {.lean = 0};
    FOR_EACH (const WrittenRule, rule, r->rules) {
        Phrase phrase = rule->pieces.at[0].phrase;
        const char *bar = Spelling_find_unquoted(r->arena, phrase.text, "|");
        with_bars += bar || rule->pieces.count > 1 ? 1U : 0U;
        if (bar && (bar == phrase.text || Text_ends(phrase.text, "|")))
            odd = (Choice){.lean = LEAN_BAR_AT_EDGE, .place = Phrase_from(phrase, bar).place};
        else if (bar && Text_equal(Phrase_until(r->arena, phrase, bar).text, rule->lhs.text))
            odd =
                (Choice){.lean = LEAN_BAR_AFTER_LEFT_SIDE, .place = Phrase_from(phrase, bar).place};
    }
    bool is_in_question = odd.lean > 0 && with_bars * 3 <= r->rules.count &&
                          r->rules.count > r->left_sides.entries.count;
    const Choice *settled = Choices_find(r->settled, &(Choice){.kind = CHOICE_BAR, .subject = "|"});
    if (settled && *settled->subject)
        return settled->is_taken;
    return !is_in_question || Reading_chooses(r, CHOICE_BAR, "|", odd.lean, odd.place);
}

static Lean lean_of_slash(const Reading *r) {
    FOR_EACH (const WrittenRule, rule, r->rules) {
        const char *slash = strrchr(LAST(rule->pieces).phrase.text, '/');
        if (slash && Spelling_is_empty(Text_skip_spaces(slash + 1)))
            return LEAN_SLASH_BEFORE_EMPTY;
    }
    return r->rules.count == r->left_sides.entries.count ? LEAN_SLASH_ONE_RULE_EACH : LEAN_SLASH;
}

/* Asks, in a file without bars, whether a slash or a sign that is not declared parts the
 * alternatives. Gives that sign, or NULL. */
static const char *choose_other_bar(Reading *r) {
    static const char *const SIGNS[] = {"/", "$", "!", ";", "~", NULL};
    if (find_sign(r, "|").text)
        return NULL;
    for (const char *const *sign = SIGNS; *sign; sign++) {
        Phrase use = find_sign(r, *sign);
        if (!use.text || Reading_is_declared(r, *sign))
            continue;
        Lean lean = use.text[1] == ' ' ? LEAN_OTHER_BAR_SPACED : LEAN_OTHER_BAR;
        if (**sign == '/' || (r->terminals.count > 0 && use.text[1]))
            if (Reading_chooses(r, CHOICE_BAR, *sign, **sign == '/' ? lean_of_slash(r) : lean,
                                use.place))
                return *sign;
    }
    return NULL;
}

const char *const *Signs_choose_bars(Reading *r) {
    Strings bars = {0};
    const char *other = Reading_settled(r, CHOICE_BAR);
    other = other || r->strict ? other : choose_other_bar(r);
    if (other)
        PUSH(r->arena, bars, other);
    bool has_bars = r->strict || is_bar_a_bar(r);
    for (const char *const *bar = BARS; *bar && has_bars; bar++)
        PUSH(r->arena, bars, *bar);
    PUSH(r->arena, bars, NULL);
    return bars.at;
}

static bool is_enclosed(const WrittenRule *rule, const char *pair) {
    const char *last = LAST(rule->pieces).phrase.text;
    if (*rule->pieces.at[0].phrase.text != pair[0] || !Text_ends(last, pair + 1))
        return false;
    int32_t depth = 0;
    FOR_EACH (const Piece, piece, rule->pieces) {
        for (const char *at = piece->phrase.text; *at; at++) {
            depth += (*at == pair[0]) - (*at == pair[1]);
            if (depth == 0 && (at[1] || piece != &LAST(rule->pieces)))
                return false;
        }
    }
    return true;
}

/* Takes off the brackets in which some programs want each right side, as in A -> [ x | y ]. */
static void choose_brackets(Reading *r, const char *pair) {
    FOR_EACH (const WrittenRule, rule, r->rules)
        if (!is_enclosed(rule, pair))
            return;
    if (!Reading_chooses(r, CHOICE_BRACKETS, "",
                         r->rules.count > 2 || find_sign(r, "|").text ? LEAN_ENCLOSED_OFTEN
                                                                      : LEAN_ENCLOSED,
                         r->rules.at[0].pieces.at[0].phrase.place))
        return;
    FOR_EACH (WrittenRule, rule, r->rules) {
        Phrase *first = &rule->pieces.at[0].phrase;
        Phrase *last = &LAST(rule->pieces).phrase;
        *first = Phrase_from(*first, first->text + 1);
        *last = Phrase_until(r->arena, *last, last->text + strlen(last->text) - 1);
    }
}

/* What the right sides show of EBNF. */
typedef struct {
    Phrase telling;     /* the first sign that looks like it */
    uint32_t postfixes; /* how many of * + ? do */
    bool has_quoted;    /* some terminal is in quotes */
    bool has_others;    /* some sign that EBNF has no use for is not */
    uint32_t commas;    /* between symbols */
    uint32_t spaces;    /* between symbols, without a comma */
} EbnfLook;

/* Tells whether a sign speaks for EBNF. In a course grammar * stands between operands, and no comma
 * comes right after a brace. */
static bool is_telling(const char *text, const char *at) {
    const char *word = at;
    while (word > text && (Rune_is_wordy((unsigned char)word[-1]) || word[-1] == '>'))
        word--;
    bool follows_operand =
        at > text && (at - word > (*at == '?' ? 0 : 2) || strchr(")]'\"", at[-1]));
    if (strchr("*+?", *at))
        return follows_operand && (!at[1] || strchr(" \t|", at[1]));
    const char *next = Text_skip_spaces(at + 1);
    if (*at == '{' && at > text && *next && strchr(",;+*", *next))
        return true;
    size_t inside = strcspn(next, "()[]{}");
    const char *bar = memchr(next, '|', inside);
    return strchr("([{", *at) && bar && bar > next && next[inside] && strchr(")]}", next[inside]) &&
           Text_skip_spaces(bar + 1) < next + inside;
}

static void look_for_ebnf(Reading *r, Phrase phrase, EbnfLook *look, Phrase *bracket) {
    bool after_symbol = false;
    for (const char *at = phrase.text; *at; at = Text_skip_spaces(at)) {
        const char *inside = NULL;
        Token name;
        bool is_quote = *at == '\'' || *at == '"';
        const char *end =
            is_quote ? Spelling_quotation(r->arena, at, &inside) : Spelling_word_end(at);
        if (*at == '<' && r->angled_left_sides.entries.count > 0)
            end = strchr(at, '>') && Head_left_side(r->arena, Phrase_from(phrase, at), &name) &&
                          name.kind == TOKEN_ANGLED
                      ? strchr(at, '>') + 1
                      : at;
        bool is_symbol = end && end > at;
        look->has_quoted |= is_quote && is_symbol;
        look->spaces += is_symbol && after_symbol;
        look->commas += *at == ',';
        look->has_others |= !is_symbol && !strchr("()[]{}*+?|,-", *at) && (unsigned char)*at < 0x80;
        bool tells = !is_symbol && is_telling(phrase.text, at);
        look->postfixes += tells && strchr("*+?", *at);
        if (tells && !look->telling.text)
            look->telling = Phrase_from(phrase, at);
        if (strchr("[{", *at) && !bracket->text)
            *bracket = Phrase_from(phrase, at);
        after_symbol = is_symbol;
        at = is_symbol ? end : at + 1;
    }
}

void Signs_choose_ebnf(Reading *r) {
    bool is_settled = Reading_settled(r, CHOICE_EBNF) != NULL;
    r->options.ebnf |= is_settled && r->strict;
    if (r->strict || r->options.ebnf || r->rules.count == 0)
        return;
    for (const char *const *pair = (const char *const[]){"[]", "{}", "()", NULL}; *pair; pair++)
        choose_brackets(r, *pair);
    EbnfLook look = {0};
    Phrase bracket = {0};
    FOR_EACH (const WrittenRule, rule, r->rules)
        FOR_EACH (const Piece, piece, rule->pieces)
            look_for_ebnf(r, piece->phrase, &look, &bracket);
    /* ISO 14977 has = for the arrow, and a comma between any two symbols. */
    bool is_iso =
        r->arrow && *r->arrow == '=' && look.commas > 1 && look.spaces == 0 && !look.has_others;
    bool quotes_signs = look.has_quoted && !look.has_others && (look.commas == 0 || is_iso);
    Phrase sign = look.telling.text || !(look.has_quoted || is_iso) ? look.telling : bracket;
    Lean lean = look.postfixes > 1 ? LEAN_EBNF_POSTFIXES : LEAN_EBNF_ONE_SIGN;
    if (sign.text)
        r->options.ebnf =
            Reading_chooses(r, CHOICE_EBNF, Text_copy(r->arena, sign.text, 1),
                            quotes_signs || is_iso ? LEAN_EBNF_QUOTES_SIGNS : lean, sign.place);
    r->options.ebnf |= is_settled;
    r->has_bare_signs = r->options.ebnf && !look.has_quoted;
}

static bool is_operator(const WrittenRule *rule, uint32_t at, const char *signs) {
    return at < rule->rhs.count && rule->rhs.at[at].kind == TOKEN_OPERATOR &&
           strchr(signs, *rule->rhs.at[at].text);
}

/* Leaves brackets as terminals if they hold no bar and no operator follows them, since they would
 * group nothing. */
static void keep_brackets(WrittenRule *rule, uint32_t open) {
    uint32_t depth = 0;
    for (uint32_t at = open;
         at < rule->rhs.count && (depth != 1 || rule->rhs.at[at].kind != TOKEN_BAR); at++) {
        depth += is_operator(rule, at, "([{");
        depth -= is_operator(rule, at, ")]}");
        if (depth == 0 && !is_operator(rule, at + 1, "*+?"))
            rule->rhs.at[open].kind = rule->rhs.at[at].kind = TOKEN_BARE;
        if (depth == 0)
            return;
    }
}

/* Tells whether a sign is a terminal and no operator of EBNF. An operator follows an operand, and
 * unlike the + of E + T it does not stand apart. */
static bool is_idle(const WrittenRule *rule, uint32_t at) {
    if (at == 0 || rule->rhs.at[at - 1].kind == TOKEN_BAR || is_operator(rule, at - 1, "([{"))
        return true;
    Place place = rule->rhs.at[at].place;
    return place.offset > 0 && place.offset < strlen(place.text) &&
           place.text[place.offset - 1] == ' ' && !is_operator(rule, at - 1, ")") &&
           at + 1 < rule->rhs.count && rule->rhs.at[at + 1].kind != TOKEN_BAR;
}

void Signs_keep_terminals(Reading *r) {
    FOR_EACH (WrittenRule, rule, r->rules) {
        for (uint32_t at = 0; r->has_bare_signs && at < rule->rhs.count; at++)
            if (is_operator(rule, at, "*+?") && is_idle(rule, at))
                rule->rhs.at[at].kind = TOKEN_BARE;
        for (uint32_t at = 0; r->has_bare_signs && at < rule->rhs.count; at++)
            if (is_operator(rule, at, "("))
                keep_brackets(rule, at);
    }
}

static bool is_spelt(const Token *token, const char *sign) {
    return token->kind == TOKEN_BARE && Text_equal(token->text, sign);
}

/* Gives the first use of a sign that stands between every two symbols and nowhere else, as the dots
 * of "a.S.b" do; or NULL. */
static const Token *find_joiner(const Reading *r, const char *sign, uint32_t *uses) {
    const Token *first = NULL;
    FOR_EACH (const WrittenRule, rule, r->rules) {
        for (uint32_t i = 0; i < rule->rhs.count; i++) {
            const Token *token = &rule->rhs.at[i];
            bool follows_symbol =
                i > 0 && token[-1].kind <= TOKEN_ANGLED && !is_spelt(token - 1, sign);
            bool is_last = i + 1 == rule->rhs.count || token[1].kind == TOKEN_BAR;
            if (token->kind <= TOKEN_ANGLED &&
                (is_spelt(token, sign) ? !follows_symbol || is_last : follows_symbol))
                return NULL;
            *uses += is_spelt(token, sign);
            first = !first && is_spelt(token, sign) ? token : first;
        }
    }
    return first;
}

static const char *choose_joiner(Reading *r) {
    static const char *const SIGNS[] = {"$", "·", ",", ".", NULL};
    for (const char *const *sign = SIGNS; *sign; sign++) {
        uint32_t uses = 0;
        const Token *first = Reading_is_declared(r, *sign) ? NULL : find_joiner(r, *sign, &uses);
        Lean lean = strchr(",.", **sign)
                        ? LEAN_PUNCTUATION + LEAN_PER_PUNCTUATION * (Lean)MIN(uses, 5)
                        : LEAN_OTHER_JOINER;
        lean = Text_equal(*sign, "·") ? LEAN_MIDDLE_DOT : lean;
        if (**sign == ',' && (r->has_braced_rules || (r->arrow && *r->arrow == '=' && uses > 1)))
            lean = r->has_braced_rules ? LEAN_COMMA_IN_BRACED_RULES : LEAN_COMMA_AFTER_EQUALS;
        if (first && Reading_chooses(r, CHOICE_JOINER, *sign, lean, first->place))
            return *sign;
    }
    return NULL;
}

void Signs_drop_joiner(Reading *r) {
    const char *joiner = Reading_settled(r, CHOICE_JOINER);
    joiner = joiner || r->strict ? joiner : choose_joiner(r);
    if (!joiner)
        return;
    FOR_EACH (WrittenRule, rule, r->rules) {
        uint32_t kept = 0;
        for (uint32_t i = 0; i < rule->rhs.count; i++)
            if (!is_spelt(&rule->rhs.at[i], joiner))
                rule->rhs.at[kept++] = rule->rhs.at[i];
        rule->rhs.count = kept;
    }
}

#include "read/language/set_reader.h"

#include "base/text.h"
#include "base/translation.h"
#include "read/language/set_signs.h"
#include <string.h>

enum { MOST_SIGNS = 500, LARGEST_CONSTANT = 1000 };

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    const SetSign *at;
    const SetSign *end;
    bool has_failed; /* the reader then stands at the end, so every loop stops */
    SetNotation *language;
    Pool letters;
    SetClause clause;
    Indices spelt_words; /* the variables that the pattern has */
    bool is_in_pattern;
    bool is_in_exponent;
} Reader;

static const char *const WORD_ENDS[] = {"",  "|", ":", ",", "}", ")", "=",   "≠",  "<",
                                        ">", "≤", "≥", "∈", "^", "∪", "and", "or", NULL};

static const struct {
    const char *sign;
    uint32_t orders;
} RELATIONS[] = {
    {"=", ORDER_EQUAL},   {"≠", ORDER_LESS | ORDER_GREATER}, {"<", ORDER_LESS},
    {">", ORDER_GREATER}, {"≤", ORDER_LESS | ORDER_EQUAL},   {"≥", ORDER_GREATER | ORDER_EQUAL}};

static const char *text_of(const Reader *r, TermId id) {
    return r->language->terms.at[id].text;
}

static TermKind kind_of(const Reader *r, TermId id) {
    return r->language->terms.at[id].kind;
}

static TermId add_leaf(Reader *r, TermKind kind, uint32_t value, const char *text) {
    PUSH(r->arena, r->language->terms, {kind, value, NONE, NONE, text});
    return r->language->terms.count - 1;
}

static TermId add_pair(Reader *r, TermKind kind, TermId left, const char *sign, TermId right) {
    PUSH(r->arena, r->language->terms,
         {kind, 0, left, right,
          Text_format(r->arena, "%s%s%s", text_of(r, left), sign,
                      right == NONE ? "" : text_of(r, right))});
    return r->language->terms.count - 1;
}

static TermId add_constant(Reader *r, uint32_t value) {
    return add_leaf(r, TERM_CONSTANT, value, Text_number(r->arena, value));
}

static TermId enclose(Reader *r, const char *open, TermId id, const char *close) {
    r->language->terms.at[id].text = Text_format(r->arena, "%s%s%s", open, text_of(r, id), close);
    return id;
}

/* Gives a term that stands in for the one that could not be read. */
static TermId fail(Reader *r, const char *message, const char *example) {
    if (!r->has_failed)
        Diagnostics_error(r->diagnostics, r->at->place,
                          Text_format(r->arena, _("Write it as in: %s"), example), "%s", message);
    r->has_failed = true;
    r->at = r->end;
    return add_constant(r, 1);
}

static bool is(const SetSign *sign, const char *text) {
    return !sign->is_quoted && Text_equal(sign->text, text);
}

static bool take(Reader *r, const char *text) {
    bool is_there = is(r->at, text);
    r->at += is_there;
    return is_there;
}

static void expect(Reader *r, const char *text, const char *example) {
    if (!take(r, text))
        fail(r, Text_format(r->arena, _("%s should stand here"), text), example);
}

static bool is_name(const SetSign *sign) {
    return !sign->is_quoted && Text_length(sign->text) == 1 &&
           Rune_is_letter(Text_peek(sign->text));
}

static bool is_digit(const SetSign *sign) {
    return !sign->is_quoted && Rune_is_digit((Rune)*sign->text);
}

static uint32_t relation_at(const SetSign *sign) {
    for (uint32_t i = 0; i < COUNT_OF(RELATIONS); i++)
        if (is(sign, RELATIONS[i].sign))
            return i;
    return NONE;
}

static uint32_t find_variable(const Reader *r, const SetSign *sign) {
    for (uint32_t i = 0; i < r->clause.variables.count; i++)
        if (is(sign, r->clause.variables.at[i].name))
            return i;
    return NONE;
}

static bool is_word_variable(const Reader *r, const SetSign *sign) {
    uint32_t variable = find_variable(r, sign);
    return variable != NONE && r->clause.variables.at[variable].letters.count > 0;
}

static const char *letter_text(const Reader *r, const SetSign *sign) {
    const char *quote = strchr(sign->text, '\'') ? "\"" : "'";
    return sign->is_quoted ? Text_format(r->arena, "%s%s%s", quote, sign->text, quote) : sign->text;
}

static TermId read_letter(Reader *r) {
    if (!r->at->is_quoted && (Text_among(r->at->text, WORD_ENDS) || Text_length(r->at->text) > 1 ||
                              strchr("({*+\\_.", *r->at->text)))
        return fail(r, _("a letter should stand here; any other terminal goes in quotes"),
                    "{'('^n 'id' ')'^n | n >= 0}");
    if (!r->at->is_quoted && (find_variable(r, r->at) != NONE || is(r->at, "Σ")))
        return fail(r, _("a variable cannot stand here"), "{a^n b^n | n >= 0}");
    const SetSign *sign = r->at++;
    return add_leaf(r, TERM_LETTER, Pool_intern_text(&r->letters, sign->text),
                    letter_text(r, sign));
}

/* Takes the sign bare, raised, or raised in brackets. */
static bool take_raised(Reader *r, const char *sign) {
    const SetSign *before = r->at;
    if (take(r, "^") && (take(r, sign) || ((take(r, "(") || take(r, "{")) && take(r, sign) &&
                                           (take(r, ")") || take(r, "}")))))
        return true;
    r->at = before;
    return *sign != 'R' && take(r, sign);
}

/* Reads {a,b}* or {a,b}+ into the variable, and gives its text. */
static const char *read_alphabet(Reader *r, SetVariable *variable) {
    static const char *const EXAMPLE = "{w in {a,b}* | w = w^R}";
    Strings names = {0};
    expect(r, "{", EXAMPLE);
    do {
        TermId letter = read_letter(r);
        PUSH(r->arena, variable->letters, r->language->terms.at[letter].value);
        PUSH(r->arena, names, text_of(r, letter));
    } while (take(r, ","));
    expect(r, "}", EXAMPLE);
    variable->least = take_raised(r, "+");
    if (variable->least == 0 && !take_raised(r, "*"))
        expect(r, "*", EXAMPLE);
    return Text_format(r->arena, "{%s}%s", Text_join(r->arena, names, ","),
                       variable->least ? "+" : "*");
}

/* The pattern uses the words before the condition declares them, so this looks ahead through the
 * clause for each "x, y in {…}*". */
static void declare_words(Reader *r) {
    const SetSign *first = r->at;
    for (uint32_t depth = 1; depth > 0 && r->at < r->end;) {
        const SetSign *sign = r->at++;
        depth += is(sign, "{");
        depth -= is(sign, "}");
        if (!is(sign, "∈") || is(r->at, "N"))
            continue;
        SetVariable variable = {0};
        read_alphabet(r, &variable);
        /* In "n > m, w in" the m ends a comparison, and is no part of the list. */
        for (sign--; sign >= first && is_name(sign) &&
                     (is(sign - 1, ",") || is(sign - 1, "{") || is(sign - 1, "|") ||
                      is(sign - 1, ":") || is(sign - 1, "and"));
             sign -= 2) {
            variable.name = sign->text;
            if (find_variable(r, sign) != NONE)
                fail(r, _("a word may be declared only once"), "{x c y | x, y in {a,b}*}");
            PUSH(r->arena, r->clause.variables, variable);
            if (!is(sign - 1, ","))
                break;
        }
    }
    r->at = r->has_failed ? r->end : first;
}

static TermId read_constant(Reader *r) {
    uint32_t value = 0;
    do {
        value = value * 10 + (uint32_t)(*r->at->text - '0');
        if (value > LARGEST_CONSTANT)
            return fail(r, _("a number may be 1000 at most"), "{a^n | n > 2}");
        r->at++;
    } while (is_digit(r->at) && !r->at->follows_space);
    return add_constant(r, value);
}

static TermId read_number_variable(Reader *r) {
    if (!is_name(r->at) || is_word_variable(r, r->at) ||
        Pool_find_text(&r->letters, r->at->text) != NONE)
        return fail(r, _("a number or a variable should stand here"),
                    "{a^n b^(2n) | n >= 0}, {w in {a,b}* | #a(w) = #b(w)}");
    if (find_variable(r, r->at) == NONE)
        PUSH(r->arena, r->clause.variables, {.name = r->at->text});
    const SetSign *sign = r->at++;
    return add_leaf(r, TERM_NUMBER, find_variable(r, sign), sign->text);
}

// NOLINTBEGIN(misc-no-recursion): the text has at most MOST_SIGNS signs.

static TermId read_word(Reader *r);
static TermId read_sum(Reader *r);

/* Reads the letter of #a, #_a or _{a}. */
static TermId read_counted_letter(Reader *r) {
    take(r, "_");
    bool has_braces = take(r, "{");
    TermId letter = read_letter(r);
    if (has_braces)
        expect(r, "}", "#_{a}(w)");
    return letter;
}

static TermId add_count(Reader *r, TermId letter, TermId word) {
    if (r->is_in_exponent)
        return fail(r, _("letters can be counted only in the condition"),
                    "{w c^n | w in {a,b}*, n = #a(w)}");
    TermId count = add_pair(r, TERM_COUNT, word, ")", NONE);
    LAST(r->language->terms).value = r->language->terms.at[letter].value;
    return enclose(r, Text_format(r->arena, "#%s(", text_of(r, letter)), count, "");
}

static TermId read_measured_word(Reader *r) {
    bool was_in_pattern = r->is_in_pattern;
    r->is_in_pattern = false;
    TermId word = is_word_variable(r, r->at)
                      ? read_word(r)
                      : fail(r, _("this word is not declared"), "{w | w in {a,b}*, |w| > 2}");
    r->is_in_pattern = was_in_pattern;
    return word;
}

static TermId read_operand(Reader *r) {
    if (is_digit(r->at))
        return read_constant(r);
    if (take(r, "(")) {
        TermId sum = read_sum(r);
        expect(r, ")", "{a^(n+1) | n >= 0}");
        return kind_of(r, sum) == TERM_CONSTANT ? sum : enclose(r, "(", sum, ")");
    }
    if (take(r, "|")) {
        TermId word = read_measured_word(r);
        expect(r, "|", "{w in {a,b}* | |w| mod 2 = 1}");
        return is(r->at, "_") ? add_count(r, read_counted_letter(r), word)
                              : enclose(r, "|", add_pair(r, TERM_LENGTH, word, "|", NONE), "");
    }
    if (!is(r->at, "#") && !((is(r->at, "n") || is(r->at, "N")) && is(r->at + 1, "_")))
        return read_number_variable(r);
    r->at++;
    TermId letter = read_counted_letter(r);
    expect(r, "(", "#a(w)");
    TermId word = read_measured_word(r);
    expect(r, ")", "#a(w)");
    return add_count(r, letter, word);
}

/* A constant may touch what it multiplies, as in 2n. */
static bool begins_factor(const Reader *r, TermId left) {
    return kind_of(r, left) == TERM_CONSTANT &&
           (is_name(r->at) || is(r->at, "(") || is(r->at, "#") || is(r->at, "|"));
}

static TermId read_product(Reader *r) {
    TermId left = read_operand(r);
    while (is(r->at, "*") || is(r->at, "mod") || begins_factor(r, left)) {
        const SetSign *sign = r->at;
        bool is_mod = take(r, "mod");
        bool has_sign = take(r, "*");
        TermId right = read_operand(r);
        bool is_constant = kind_of(r, right) == TERM_CONSTANT;
        if (is_mod ? !is_constant || r->is_in_exponent || r->language->terms.at[right].value == 0
                   : !is_constant && kind_of(r, left) != TERM_CONSTANT) {
            r->at = r->has_failed ? r->end : sign;
            return fail(r, _("this is not linear in the variables"),
                        "{a^(2n+1) b^m | n > m, m mod 2 = 0}");
        }
        left = is_mod ? add_pair(r, TERM_MOD, left, " mod ", right)
                      : add_pair(r, TERM_TIMES, left, has_sign ? "*" : "", right);
    }
    return left;
}

static TermId read_sum(Reader *r) {
    TermId left = read_product(r);
    while (is(r->at, "+") || is(r->at, "-")) {
        const SetSign *sign = r->at++;
        left =
            add_pair(r, is(sign, "+") ? TERM_PLUS : TERM_MINUS, left, sign->text, read_product(r));
    }
    return left;
}

/* Without brackets an exponent is a number, a variable, or both as in a^2n. */
static TermId read_bare_exponent(Reader *r) {
    TermId exponent = read_operand(r);
    if (kind_of(r, exponent) == TERM_CONSTANT && is_name(r->at) && !r->at->follows_space &&
        strchr("ijklmnpq", *r->at->text))
        exponent = add_pair(r, TERM_TIMES, exponent, "", read_number_variable(r));
    if (is(r->at, "+") || is(r->at, "-") || is(r->at, "*") || is(r->at, "^"))
        return fail(r, _("a longer exponent needs brackets"), "{a^(n+1) | n >= 0}");
    return exponent;
}

static TermId read_exponent(Reader *r) {
    const char *close = take(r, "(") ? ")" : (take(r, "{") ? "}" : NULL);
    r->is_in_exponent = true;
    TermId exponent = close ? read_sum(r) : read_bare_exponent(r);
    r->is_in_exponent = false;
    if (close)
        expect(r, close, "{a^(2n+1) | n >= 0}");
    bool is_simple = kind_of(r, exponent) == TERM_CONSTANT || kind_of(r, exponent) == TERM_NUMBER;
    return is_simple ? exponent : enclose(r, "(", exponent, ")");
}

/* Gives a term for a variable that the text does not name: the word of {a,b}*, or the number that
 * the star of a* stands for. */
static TermId add_unnamed(Reader *r, SetVariable variable, const char *text) {
    if (!r->is_in_pattern)
        return fail(r, _("a star cannot stand here"), "{a^n b* | n >= 0}");
    variable.name = "?";
    PUSH(r->arena, r->clause.variables, variable);
    PUSH(r->arena, r->spelt_words, r->clause.variables.count - 1);
    return add_leaf(r, variable.letters.count > 0 ? TERM_WORD : TERM_NUMBER,
                    r->clause.variables.count - 1, text);
}

static TermId read_base(Reader *r) {
    if (take(r, "ε"))
        return add_leaf(r, TERM_EMPTY, 0, "ε");
    if (take(r, "(")) {
        TermId word = read_word(r);
        expect(r, ")", "{(a b)^n | n >= 0}");
        return enclose(r, "(", word, ")");
    }
    if (is(r->at, "{")) {
        SetVariable variable = {0};
        const char *text = read_alphabet(r, &variable);
        return add_unnamed(r, variable, text);
    }
    if (!is_word_variable(r, r->at))
        return read_letter(r);
    const SetSign *sign = r->at++;
    if (r->is_in_pattern)
        PUSH(r->arena, r->spelt_words, find_variable(r, sign));
    return add_leaf(r, TERM_WORD, find_variable(r, sign), sign->text);
}

/* What is repeated must be the same each time, so it may hold no star and no word variable. */
static TermId read_power(Reader *r) {
    uint32_t choices = r->spelt_words.count;
    TermId first = r->language->terms.count;
    TermId base = read_base(r);
    bool has_variable = false;
    for (TermId id = first; id <= base; id++)
        has_variable |= kind_of(r, id) == TERM_NUMBER;
    if (take_raised(r, "R"))
        return choices == r->spelt_words.count && r->is_in_pattern && !has_variable
                   ? fail(r, _("this word is not declared"), "{w w^R | w in {a,b}*}")
                   : add_pair(r, TERM_REVERSE, base, "^R", NONE);
    bool is_starred = is(r->at, "*") || is(r->at, "+");
    if (choices < r->spelt_words.count && (is_starred || is(r->at, "^")))
        return fail(r, _("only fixed letters can be repeated"), "{(a b)^n w w | w in {a,b}*}");
    bool is_plus = take_raised(r, "+");
    if (!is_plus && !take_raised(r, "*"))
        return take(r, "^") ? add_pair(r, TERM_POWER, base, "^", read_exponent(r)) : base;
    return add_pair(r, TERM_POWER, base, "",
                    add_unnamed(r, (SetVariable){.least = is_plus}, is_plus ? "+" : "*"));
}

static TermId read_word(Reader *r) {
    TermId word = read_power(r);
    while (r->at->is_quoted || !Text_among(r->at->text, WORD_ENDS))
        word = add_pair(r, TERM_CONCAT, word, " ", read_power(r));
    return word;
}

static TermId add_comparison(Reader *r, TermKind kind, TermId left, uint32_t relation,
                             TermId right) {
    TermId id =
        add_pair(r, kind, left, Text_format(r->arena, " %s ", RELATIONS[relation].sign), right);
    LAST(r->language->terms).value = RELATIONS[relation].orders;
    return id;
}

static TermId both(Reader *r, TermId left, TermId right) {
    return left == NONE ? right : add_pair(r, TERM_AND, left, " and ", right);
}

/* A declaration has been obeyed already, so it gives a condition that always holds. */
static TermId read_declaration(Reader *r) {
    Strings names = {0};
    while (is_word_variable(r, r->at)) {
        PUSH(r->arena, names, r->at++->text);
        take(r, ",");
    }
    expect(r, "∈", "{x c y | x, y in {a,b}*}");
    const char *alphabet = read_alphabet(r, &(SetVariable){0});
    TermId zero = add_constant(r, 0);
    TermId always = add_comparison(r, TERM_COMPARE, zero, 0, zero);
    LAST(r->language->terms).text =
        Text_format(r->arena, "%s ∈ %s", Text_join(r->arena, names, ", "), alphabet);
    return always;
}

static TermId read_word_comparison(Reader *r) {
    if (is(r->at + 1, ",") || is(r->at + 1, "∈"))
        return read_declaration(r);
    TermId left = read_word(r);
    uint32_t relation = relation_at(r->at);
    if (relation > 1)
        return fail(r, _("words can only be equal or unequal"), "{w in {a,b}* | w != w^R}");
    r->at++;
    return add_comparison(r, TERM_COMPARE_WORDS, left, relation, read_word(r));
}

/* Reads what is said of the subjects: "even", "in N", or a chain such as "> j >= 0". */
static TermId read_predicate(Reader *r, Indices subjects) {
    bool is_odd = take(r, "odd");
    bool is_parity = is_odd || take(r, "even");
    bool is_natural = !is_parity && take(r, "∈");
    if (is_natural)
        expect(r, "N", "{a^n | n in N}");
    uint32_t relation = is_parity ? 0 : (is_natural ? COUNT_OF(RELATIONS) - 1 : relation_at(r->at));
    if (relation == NONE)
        return fail(r, _("a comparison should stand here"), "{a^i b^j | i > j >= 0}");
    r->at += !is_parity && !is_natural;
    TermId right = is_parity || is_natural ? add_constant(r, is_odd) : read_sum(r);
    TermId all = NONE;
    FOR_EACH (const TermId, subject, subjects) {
        TermId left = *subject;
        if (is_parity && (kind_of(r, left) == TERM_PLUS || kind_of(r, left) == TERM_MINUS))
            enclose(r, "(", left, ")");
        if (is_parity)
            left = add_pair(r, TERM_MOD, left, " mod ", add_constant(r, 2));
        all = both(r, all, add_comparison(r, TERM_COMPARE, left, relation, right));
    }
    return relation_at(r->at) == NONE ? all
                                      : both(r, all, read_predicate(r, (Indices){&right, 1, 0}));
}

static bool opens_condition(const Reader *r) {
    uint32_t depth = is(r->at, "(");
    for (const SetSign *sign = r->at + 1; depth > 0 && sign < r->end; sign++) {
        if (relation_at(sign) != NONE || is(sign, "even") || is(sign, "odd"))
            return true;
        depth += is(sign, "(");
        depth -= is(sign, ")");
    }
    return false;
}

static TermId read_conditions(Reader *r);

static TermId read_comparison(Reader *r) {
    if (opens_condition(r) && take(r, "(")) {
        TermId inner = read_conditions(r);
        expect(r, ")", "{a^i b^j | i > 0 and (i = j or j = 0)}");
        return inner;
    }
    if (is_word_variable(r, r->at))
        return read_word_comparison(r);
    Indices subjects = {0};
    do
        PUSH(r->arena, subjects, read_sum(r));
    while (take(r, ","));
    return read_predicate(r, subjects);
}

/* Brackets in the text show how "and" and "or" were grouped. */
static TermId bracketed_if(Reader *r, TermId id, TermKind kind) {
    return kind_of(r, id) == kind ? enclose(r, "(", id, ")") : id;
}

static TermId read_conjunction(Reader *r) {
    TermId all = read_comparison(r);
    while (take(r, "and"))
        all = both(r, bracketed_if(r, all, TERM_OR), bracketed_if(r, read_comparison(r), TERM_OR));
    return all;
}

static TermId read_disjunction(Reader *r) {
    TermId any = read_conjunction(r);
    while (take(r, "or"))
        any = add_pair(r, TERM_OR, bracketed_if(r, any, TERM_AND), " or ",
                       bracketed_if(r, read_conjunction(r), TERM_AND));
    return any;
}

/* A comma binds weakest. */
static TermId read_conditions(Reader *r) {
    TermId all = read_disjunction(r);
    while (take(r, ",")) {
        take(r, "and");
        all = both(r, bracketed_if(r, all, TERM_OR), bracketed_if(r, read_disjunction(r), TERM_OR));
    }
    return all;
}

// NOLINTEND(misc-no-recursion)

static void check_words_are_spelt(Reader *r, const SetSign *pattern) {
    for (uint32_t i = 0; i < r->clause.variables.count && !r->has_failed; i++) {
        if (r->clause.variables.at[i].letters.count == 0 ||
            Indices_find(&r->spelt_words, i) != NONE)
            continue;
        r->at = pattern;
        fail(r, _("each word that is declared must stand here"), "{x c y | x, y in {a,b}*}");
    }
}

/* Reads a pair of braces and gives its text. Each pattern in it makes a clause. */
static const char *read_set(Reader *r) {
    static const char *const EXAMPLE = "{a^n b^n | n >= 0}";
    expect(r, "{", EXAMPLE);
    const SetSign *first = r->at;
    r->clause = (SetClause){.condition = NONE};
    r->spelt_words.count = 0;
    declare_words(r);
    Indices patterns = {0};
    Strings texts = {0};
    r->is_in_pattern = true;
    do {
        PUSH(r->arena, patterns, read_word(r));
        PUSH(r->arena, texts, text_of(r, LAST(patterns)));
    } while (r->spelt_words.count == 0 && take(r, ","));
    r->is_in_pattern = false;
    const char *text = Text_join(r->arena, texts, ", ");
    if (r->at == first + 1 && take(r, "∈"))
        text = Text_format(r->arena, "%s ∈ %s", text, read_alphabet(r, &(SetVariable){0}));
    if (take(r, "|") || take(r, ":")) {
        r->clause.condition = read_conditions(r);
        text = Text_format(r->arena, "%s | %s", text, text_of(r, r->clause.condition));
    }
    expect(r, "}", EXAMPLE);
    if (patterns.count > 1 && r->spelt_words.count > 0)
        fail(r, _("join such sets with a union"), "{a^n | n > 0} ∪ {w w | w in {a,b}*}");
    check_words_are_spelt(r, first);
    FOR_EACH (const TermId, pattern, patterns) {
        r->clause.pattern = *pattern;
        PUSH(r->arena, r->language->clauses, r->clause);
    }
    return Text_format(r->arena, "{%s}", text);
}

/* Passes over a name, as in "L1 = {". */
static void skip_name(Reader *r) {
    const SetSign *sign = r->at;
    while (sign < r->end && !is(sign, "=") && !is(sign, "|") && !is(sign, "^"))
        sign++;
    if (is_name(r->at) && is(sign, "=") && is(sign + 1, "{"))
        r->at = sign + 1;
}

const SetNotation *SetReader_read(Arena *arena, Phrase phrase, Diagnostics *diagnostics) {
    SetSigns signs = SetSigns_read(arena, phrase);
    Reader r = {.arena = arena,
                .diagnostics = diagnostics,
                .at = signs.at,
                .end = &LAST(signs),
                .language = NEW(arena, SetNotation),
                .letters = Pool_make(arena)};
    if (signs.count > MOST_SIGNS)
        fail(&r, _("this is past the limit of 500 signs"), "{a^n b^n | n >= 0}");
    skip_name(&r);
    Strings sets = {0};
    do
        PUSH(arena, sets, read_set(&r));
    while (take(&r, "∪") || take(&r, "U"));
    take(&r, ".");
    if (r.at < r.end)
        fail(&r, _("only a union may follow a set"), "{a^n | n > 0} ∪ {b^n | n > 0}");
    if (r.has_failed)
        return NULL;
    r.language->text = Text_join(arena, sets, " ∪ ");
    Strings letters = {0};
    for (uint32_t letter = 0; letter < r.letters.entries.count; letter++)
        PUSH(arena, letters, Pool_text(&r.letters, letter));
    r.language->all_words = Grammar_of_all_words(arena, letters);
    return r.language;
}

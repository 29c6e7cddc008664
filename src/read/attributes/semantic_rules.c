#include "read/attributes/semantic_rules.h"

#include "base/text.h"
#include "base/translation.h"

#include <stdlib.h>

enum { MOST_FORMULAS = 400 };

typedef struct {
    Arena *arena;
    Definition *d;
    RuleSite site;
    Phrase block;
    const char *at;
    Diagnostics *diagnostics;
    bool has_failed;
    uint32_t size; /* of the rule at hand, so far */
} Parser;

/* Of two signs that begin alike, the longer comes first. */
static const struct {
    const char *written;
    const char *meant;
    uint32_t level;
} OPERATORS[] = {{"or", "or", 1}, {"and", "and", 2}, {"&&", "and", 2}, {"==", "=", 4},
                 {"=", "=", 4},   {"!=", "≠", 4},    {"≠", "≠", 4},    {"<>", "≠", 4},
                 {"<=", "≤", 4},  {"≤", "≤", 4},     {">=", "≥", 4},   {"≥", "≥", 4},
                 {"<", "<", 4},   {">", ">", 4},     {"||", "||", 5},  {"+", "+", 6},
                 {"-", "-", 6},   {"−", "-", 6},     {"*", "*", 7},    {"×", "*", 7},
                 {"/", "/", 7},   {"^", "^", 9}};

enum { LEVEL_OF_NOT = 3, LEVEL_OF_MINUS = 8, LEVEL_OF_POWER = 9 };

static bool is_subscript(Rune rune) {
    return rune >= 0x2080 && rune <= 0x2089;
}

const char *SemanticRules_plain_name(Arena *arena, const char *name) {
    Buffer plain = Buffer_make(arena);
    while (*name) {
        Rune rune = Text_next(&name);
        if (rune != '_' || !Rune_is_digit((Rune)*name))
            Buffer_add_rune(&plain, is_subscript(rune) ? '0' + rune - 0x2080 : rune);
    }
    return Buffer_text(&plain);
}

static const char *name_end(const char *at) {
    for (const char *first = at, *next = at; *at; at = next) {
        Rune rune = Text_next(&next);
        if (!Rune_is_letter(rune) && rune != '_' &&
            (at == first || !(Rune_is_digit(rune) || is_subscript(rune) || rune == '\'')))
            break;
    }
    return at;
}

static const char *peek(Parser *p) {
    p->at += strspn(p->at, " \t");
    return p->at;
}

/* A word must stand alone. */
static bool is_at(Parser *p, const char *sign) {
    return Text_starts(peek(p), sign) &&
           (name_end(sign) == sign || name_end(p->at) == p->at + strlen(sign));
}

static bool take(Parser *p, const char *sign) {
    bool is_there = is_at(p, sign);
    p->at += is_there ? strlen(sign) : 0;
    return is_there;
}

static Place place_of(const Parser *p) {
    Place place = p->block.place;
    place.offset += (uint32_t)(p->at - p->block.text);
    return place;
}

static void fail(Parser *p, const char *message) {
    if (!p->has_failed)
        Diagnostics_error(p->diagnostics, place_of(p),
                          _("Write a rule as in: E -> E1 + T { E.val = E1.val + T.val }"), "%s",
                          message);
    p->has_failed = true;
    p->at += strlen(p->at);
}

static void expect(Parser *p, const char *sign) {
    if (!take(p, sign))
        fail(p, Text_format(p->arena, _("%s should stand here"), sign));
}

static FormulaId add(Parser *p, Formula formula) {
    PUSH(p->arena, p->d->formulas, formula);
    return p->d->formulas.count - 1;
}

static FormulaId add_operator(Parser *p, const char *sign, const FormulaId *operands,
                              uint32_t count) {
    return add(p, (Formula){.kind = FORMULA_OPERATOR,
                            .text = sign,
                            .operands = {Arena_copy(p->arena, operands, count * sizeof *operands),
                                         count, count}});
}

static uint32_t occurrence_named(Parser *p, const char *name) {
    uint32_t found = NONE;
    uint32_t count = 0;
    for (uint32_t i = 0; i < p->site.occurrences.count; i++) {
        if (!Text_equal(p->site.occurrences.at[i], name))
            continue;
        found = i;
        count++;
    }
    if (count != 1)
        fail(p, count == 0 ? _("this production has no such symbol")
                           : _("this symbol stands more than once, so its uses need numbers"));
    return count == 1 ? found : 0;
}

static bool is_at_reference(Parser *p) {
    const char *end = name_end(peek(p));
    return *p->at == '$' || (end > p->at && *end == '.' && name_end(end + 1) > end + 1);
}

static AttributeUse read_reference(Parser *p) {
    AttributeUse reference = {0};
    const char *name = "val";
    if (take(p, "$$")) {
        reference.occurrence = 0;
    } else if (*p->at == '$') {
        char *end = NULL;
        unsigned long number = strtoul(p->at + 1, &end, 10);
        if (number == 0 || number >= p->site.occurrences.count)
            fail(p, _("this production has no such symbol"));
        reference.occurrence = p->has_failed ? 0 : (uint32_t)number;
        p->at = p->has_failed ? p->at : end;
    } else {
        const char *end = name_end(p->at);
        reference.occurrence = occurrence_named(
            p,
            SemanticRules_plain_name(p->arena, Text_copy(p->arena, p->at, (size_t)(end - p->at))));
        p->at = p->has_failed ? p->at : end;
    }
    if (*p->at == '.') {
        name = Text_copy(p->arena, p->at + 1, (size_t)(name_end(p->at + 1) - p->at - 1));
        p->at = name_end(p->at + 1);
    }
    reference.attribute = Pool_intern_text(&p->d->names, name);
    return reference;
}

static FormulaId read_literal(Parser *p) {
    const char *from = p->at;
    if (Rune_is_digit((Rune)*from)) {
        p->at += strspn(p->at, "0123456789");
        p->at += *p->at == '.' && Rune_is_digit((Rune)p->at[1])
                     ? 1 + strspn(p->at + 1, "0123456789")
                     : 0;
        return add(p, (Formula){.kind = FORMULA_NUMBER,
                                .text = Text_copy(p->arena, from, (size_t)(p->at - from))});
    }
    const char *close = *from == '"' || *from == '\'' ? strchr(from + 1, *from) : NULL;
    if (close)
        p->at = close + 1;
    else
        fail(p, _("a value should stand here"));
    return add(
        p,
        (Formula){.kind = FORMULA_STRING,
                  .text = close ? Text_copy(p->arena, from + 1, (size_t)(close - from - 1)) : ""});
}

// NOLINTBEGIN(misc-no-recursion): a rule has at most MOST_FORMULAS operands.

static FormulaId read_formula(Parser *p, uint32_t least_level);

static FormulaId read_call(Parser *p, const char *name) {
    Formula call = {.kind = FORMULA_CALL, .text = name};
    if (take(p, "(") && !take(p, ")")) {
        do
            PUSH(p->arena, call.operands, read_formula(p, 0));
        while (take(p, ","));
        expect(p, ")");
    }
    return add(p, call);
}

static FormulaId read_choice(Parser *p) {
    FormulaId parts[3] = {read_formula(p, 0)};
    expect(p, "then");
    parts[1] = read_formula(p, 0);
    expect(p, "else");
    parts[2] = read_formula(p, 0);
    return add_operator(p, "if", parts, COUNT_OF(parts));
}

static FormulaId read_operand(Parser *p) {
    if (++p->size > MOST_FORMULAS)
        fail(p, _("a rule has at most 400 operands"));
    const char *from = peek(p);
    if (is_at_reference(p)) {
        AttributeUse reference = read_reference(p);
        return add(p, (Formula){FORMULA_REFERENCE,
                                Text_copy(p->arena, from, (size_t)(p->at - from)),
                                reference,
                                {0}});
    }
    if (take(p, "if"))
        return read_choice(p);
    if (take(p, "not"))
        return add_operator(p, "not", &(FormulaId){read_formula(p, LEVEL_OF_NOT)}, 1);
    if (take(p, "-") || take(p, "−"))
        return add_operator(p, "-", &(FormulaId){read_formula(p, LEVEL_OF_MINUS)}, 1);
    if (take(p, "(")) {
        FormulaId inner = read_formula(p, 0);
        expect(p, ")");
        return inner;
    }
    const char *prefix = take(p, "new") ? "new" : "";
    from = peek(p);
    p->at = name_end(from);
    return p->at > from
               ? read_call(p, Text_format(p->arena, "%s%.*s", prefix, (int)(p->at - from), from))
               : read_literal(p);
}

static FormulaId read_formula(Parser *p, uint32_t least_level) {
    FormulaId left = read_operand(p);
    for (;;) {
        uint32_t i = 0;
        while (i < COUNT_OF(OPERATORS) && !is_at(p, OPERATORS[i].written))
            i++;
        if (i == COUNT_OF(OPERATORS) || OPERATORS[i].level < least_level)
            return left;
        take(p, OPERATORS[i].written);
        FormulaId right =
            read_formula(p, OPERATORS[i].level + (OPERATORS[i].level != LEVEL_OF_POWER));
        left = add_operator(p, OPERATORS[i].meant, (FormulaId[]){left, right}, 2);
    }
}

// NOLINTEND(misc-no-recursion)

static void read_rule(Parser *p) {
    const char *from = peek(p);
    SemanticRule rule = {
        p->site.production, p->site.position, {NONE, NONE}, {p->d->formulas.count, 0}, NULL,
        place_of(p)};
    p->size = 0;
    if (is_at_reference(p)) {
        rule.target = read_reference(p);
        if (!take(p, ":="))
            expect(p, "=");
        read_formula(p, 0);
    } else if (!take(p, "print") && !take(p, "emit")) {
        fail(p, _("an attribute or print should stand here"));
    } else if (is_at(p, "(")) {
        read_call(p, "print");
    } else {
        read_formula(p, 0);
    }
    rule.formulas.end = p->d->formulas.count;
    rule.text = Text_trim(p->arena, Text_copy(p->arena, from, (size_t)(p->at - from)));
    if (!p->has_failed)
        PUSH(p->arena, p->d->rules, rule);
}

void SemanticRules_read(Arena *arena, Definition *d, RuleSite site, Phrase block,
                        Diagnostics *diagnostics) {
    Parser p = {arena, d, site, block, block.text, diagnostics, false, 0};
    while (*peek(&p)) {
        if (take(&p, ";"))
            continue;
        read_rule(&p);
        if (*peek(&p) && !is_at_reference(&p))
            expect(&p, ";");
    }
}

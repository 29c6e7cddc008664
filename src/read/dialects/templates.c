#include "read/dialects/templates.h"

#include <string.h>

#include "base/text.h"

enum { MOST_LEVELS = 40, MOST_INSTANCES = 5000 };

/* An argument that is itself to be applied to arguments is only its name. */
typedef struct {
    Strings names;
    Tokens values;
} Bindings;

typedef VEC(Tokens) Alternatives;

typedef struct {
    Reading *r;
    VEC(WrittenRule) written;
    Pool defined; /* numbered as `written` */
    Pool uses;    /* each spelt out, with its arguments */
    Pool names;   /* of the instances, in their order */
    VEC(WrittenRule) instances;
    uint32_t depth;
} Expander;

static bool is_operator(const Token *token, char sign) {
    return token->kind == TOKEN_OPERATOR && *token->text == sign;
}

static bool has_failed(const Expander *e) {
    return e->r->diagnostics->errors > 0;
}

static bool enter(Expander *e, Place place) {
    if ((++e->depth > MOST_LEVELS || e->instances.count > MOST_INSTANCES) && !has_failed(e))
        Diagnostics_error(e->r->diagnostics, place, _("Write the recursion as an ordinary rule."),
                          _("these parameters or inline rules expand without end"));
    return !has_failed(e);
}

// NOLINTBEGIN(misc-no-recursion): uses nest, within MOST_LEVELS
static Tokens substitute(Expander *e, Tokens rhs, Bindings bindings);

static Token instantiate(Expander *e, Token name, const WrittenRule *rule, Tokens arguments) {
    Arena *arena = e->r->arena;
    Strings parts = {0};
    PUSH(arena, parts, name.text);
    FOR_EACH (const Token, argument, arguments)
        PUSH(arena, parts, argument->text);
    uint32_t id = Pool_intern_text(&e->uses, Text_join(arena, parts, "\n"));
    if (id == e->instances.count) {
        const char *joined = Text_shorten(arena, Text_join(arena, parts, "_"), 200);
        while (Pool_find_text(&e->defined, joined) != NONE ||
               !Pool_add(&e->names, joined, strlen(joined)))
            joined = Text_format(arena, "%s'", joined);
        PUSH(arena, e->instances,
             {.lhs = {TOKEN_BARE, joined, name.place},
              .number = NONE,
              .is_inline = rule->is_inline});
        Tokens rhs = substitute(e, rule->rhs, (Bindings){rule->parameters, arguments});
        e->instances.at[id].rhs = rhs;
    }
    return (Token){TOKEN_BARE, e->instances.at[id].lhs.text, name.place};
}

/* Reads the symbol at `*at` with its arguments, and gives the one symbol that stands for it. */
static Token read_use(Expander *e, Tokens rhs, uint32_t *at, Bindings bindings) {
    Token name = rhs.at[(*at)++];
    for (uint32_t i = 0; i < bindings.names.count && name.kind != TOKEN_QUOTED; i++) {
        if (Text_equal(bindings.names.at[i], name.text)) {
            name = (Token){name.kind == TOKEN_PREC ? TOKEN_PREC : bindings.values.at[i].kind,
                           bindings.values.at[i].text, name.place};
            break;
        }
    }
    if (*at == rhs.count || !is_operator(&rhs.at[*at], '('))
        return name;
    Tokens arguments = {0};
    while (++*at < rhs.count && enter(e, name.place)) {
        Token argument = read_use(e, rhs, at, bindings);
        PUSH(e->r->arena, arguments, argument);
        e->depth--;
        if (*at == rhs.count || !is_operator(&rhs.at[*at], ','))
            break;
    }
    ++*at;
    uint32_t id = Pool_find_text(&e->defined, name.text);
    if (!has_failed(e) && (id == NONE || e->written.at[id].parameters.count != arguments.count))
        Diagnostics_error(e->r->diagnostics, name.place,
                          _("Define it in this file, or correct the use."),
                          _("there is no rule %s with this many parameters"), name.text);
    return has_failed(e) ? name : instantiate(e, name, &e->written.at[id], arguments);
}

static Tokens substitute(Expander *e, Tokens rhs, Bindings bindings) {
    Tokens result = {0};
    for (uint32_t at = 0; at < rhs.count && enter(e, rhs.at[at].place); e->depth--) {
        Token token = read_use(e, rhs, &at, bindings);
        PUSH(e->r->arena, result, token);
    }
    return result;
}

static const WrittenRule *inline_rule(const Expander *e, const Token *token) {
    uint32_t instance = token->kind == TOKEN_BARE ? Pool_find_text(&e->names, token->text) : NONE;
    uint32_t plain = token->kind == TOKEN_BARE ? Pool_find_text(&e->defined, token->text) : NONE;
    if (instance != NONE)
        return e->instances.at[instance].is_inline ? &e->instances.at[instance] : NULL;
    return plain != NONE && e->written.at[plain].is_inline ? &e->written.at[plain] : NULL;
}

/* Gives each of `fronts` followed by each of `backs`. */
static Alternatives multiply(Expander *e, Alternatives fronts, Alternatives backs) {
    Arena *arena = e->r->arena;
    Alternatives product = {0};
    FOR_EACH (const Tokens, front, fronts) {
        FOR_EACH (const Tokens, back, backs) {
            Tokens both = {0};
            Budget_spend(Arena_budget(arena), front->count + back->count + 1);
            FOR_EACH (const Token, token, *front)
                PUSH(arena, both, *token);
            FOR_EACH (const Token, token, *back)
                PUSH(arena, both, *token);
            if (product.count <= MAX_PRODUCTIONS)
                PUSH(arena, product, both);
        }
    }
    return product;
}

/* Gives the alternatives of a right side, with each inline rule put in place of its name. */
static Alternatives unfold(Expander *e, Tokens rhs) {
    Alternatives all = {0};
    Tokens nothing = {0};
    Alternatives present = {&nothing, 1, 0};
    for (uint32_t i = 0; i <= rhs.count && !has_failed(e); i++) {
        if (i == rhs.count || rhs.at[i].kind == TOKEN_BAR) {
            FOR_EACH (const Tokens, alternative, present)
                PUSH(e->r->arena, all, *alternative);
            present = (Alternatives){&nothing, 1, 0};
            continue;
        }
        const WrittenRule *rule = inline_rule(e, &rhs.at[i]);
        Tokens one = {&rhs.at[i], 1, 0};
        if (enter(e, rhs.at[i].place))
            present =
                multiply(e, present, rule ? unfold(e, rule->rhs) : (Alternatives){&one, 1, 0});
        e->depth--;
    }
    return all;
}
// NOLINTEND(misc-no-recursion)

static void add_rule(Expander *e, const WrittenRule *rule) {
    if (rule->is_inline || rule->parameters.count > 0)
        return;
    Alternatives alternatives = unfold(e, rule->rhs);
    FOR_EACH (const Tokens, alternative, alternatives)
        Reading_add_rule(e->r, rule->lhs)->rhs = *alternative;
}

/* Of several rules with one name, the later ones add alternatives to the first. */
static void gather(Expander *e, const WrittenRule *rule) {
    uint32_t id = Pool_intern_text(&e->defined, rule->lhs.text);
    if (id == e->written.count) {
        PUSH(e->r->arena, e->written, *rule);
        return;
    }
    PUSH(e->r->arena, e->written.at[id].rhs, {TOKEN_BAR, "|", rule->lhs.place});
    FOR_EACH (const Token, token, rule->rhs)
        PUSH(e->r->arena, e->written.at[id].rhs, *token);
}

void Templates_expand(Reading *r, uint32_t library_from) {
    Expander e = {.r = r,
                  .defined = Pool_make(r->arena),
                  .uses = Pool_make(r->arena),
                  .names = Pool_make(r->arena)};
    for (uint32_t i = 0; i < r->rules.count; i++)
        if (i < library_from || Pool_find_text(&e.defined, r->rules.at[i].lhs.text) == NONE)
            gather(&e, &r->rules.at[i]);
    FOR_EACH (WrittenRule, rule, e.written)
        if (rule->parameters.count == 0)
            rule->rhs = substitute(&e, rule->rhs, (Bindings){0});
    r->rules.count = 0;
    r->left_sides = Pool_make(r->arena);
    FOR_EACH (const WrittenRule, rule, e.written)
        add_rule(&e, rule);
    FOR_EACH (const WrittenRule, rule, e.instances)
        add_rule(&e, rule);
}

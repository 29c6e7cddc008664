/* Symbols to productions. Each piece of EBNF becomes a new nonterminal, whose rules follow the
 * file's own. A repetition recurses to the right, which suits LL and LR alike. */
#include "read/grammar/stages.h"

#include <string.h>

#include "base/text.h"

enum { MAX_DEPTH = 200 };

typedef VEC(Rule) Rules;

typedef struct {
    Reading *r;
    const WrittenRule *rule;
    uint32_t at;
    Rules added;
    Pool written;  /* the same EBNF twice is one nonterminal, lest the two conflict */
    Indices names; /* by what is written */
    bool failed;
} Expander;

static Rules read_alternatives(Expander *e, uint32_t depth);

static const Token *peek(const Expander *e) {
    return e->at < e->rule->rhs.count && !e->failed ? &e->rule->rhs.at[e->at] : NULL;
}

static char peek_operator(const Expander *e, const char *operators) {
    const Token *token = peek(e);
    if (token && token->kind == TOKEN_OPERATOR && strchr(operators, *token->text))
        return *token->text;
    return '\0';
}

static void fail(Expander *e, const Token *token, const char *way_out, const char *message) {
    if (!e->failed)
        Diagnostics_error(e->r->diagnostics, token->place, way_out, "%s", message);
    e->failed = true;
}

static const char *spell(const Expander *e, EbnfKind kind, Rules body) {
    static const char *const SHAPES[][2] = {
        [EBNF_GROUP] = {"( ", " )"}, [EBNF_OPTION] = {"[ ", " ]"}, [EBNF_STAR] = {"{ ", " }"}};
    Arena *arena = e->r->arena;
    Strings parts = {0};
    FOR_EACH (const Rule, rule, body) {
        if (rule > body.at)
            PUSH(arena, parts, "|");
        FOR_EACH (const Word, word, rule->rhs) {
            const char *name = Pool_text(&e->r->draft->names, word->name);
            PUSH(arena, parts, word->quoted ? Text_format(arena, "'%s'", name) : name);
        }
    }
    return Text_format(arena, "%s%s%s", SHAPES[kind][0], Text_join(arena, parts, " "),
                       SHAPES[kind][1]);
}

static Word expand(Expander *e, EbnfKind kind, Rules body) {
    static const char *const SUFFIXES[] = {
        [EBNF_GROUP] = "group", [EBNF_OPTION] = "opt", [EBNF_STAR] = "list"};
    Reading *r = e->r;
    const char *written = spell(e, kind, body);
    uint32_t id = Pool_intern_text(&e->written, written);
    if (id < e->names.count)
        return (Word){e->names.at[id], false};
    NameId name = Draft_fresh_name(
        r->draft, Text_format(r->arena, "%s_%s", e->rule->lhs.text, SUFFIXES[kind]));
    PUSH(r->arena, e->names, name);
    PUSH(r->arena, r->draft->expansions, {kind, name, written});
    FOR_EACH (Rule, rule, body) {
        rule->lhs = name;
        if (kind == EBNF_STAR && rule->rhs.count > 0)
            PUSH(r->arena, rule->rhs, {name, false});
        if (kind == EBNF_GROUP || rule->rhs.count > 0)
            PUSH(r->arena, e->added, *rule);
    }
    if (kind != EBNF_GROUP)
        PUSH(r->arena, e->added, {name, {0}, NONE, e->rule->lhs.place});
    return (Word){name, false};
}

static Rules just(const Expander *e, Word word) {
    Rules body = {0};
    PUSH(e->r->arena, body, {.prec = NONE, .place = e->rule->lhs.place});
    PUSH(e->r->arena, body.at[0].rhs, word);
    return body;
}

// NOLINTBEGIN(misc-no-recursion): recursive descent, within the limit on brackets

static Rules read_brackets(Expander *e, uint32_t depth) {
    const Token *open = &e->rule->rhs.at[e->at++];
    if (depth >= MAX_DEPTH)
        fail(e, open, _("Give the inner parts rules of their own."),
             _("the brackets are past the limit of 200 levels"));
    Rules body = read_alternatives(e, depth + 1);
    char close = strchr("()[]{}", *open->text)[1];
    if (!peek_operator(e, (char[]){close, '\0'}))
        fail(e, open, _("Close it, or put it in quotes if it is a terminal."),
             _("this bracket is never closed"));
    e->at++;
    if (*open->text == '(' || e->failed)
        return body;
    return just(e, expand(e, *open->text == '[' ? EBNF_OPTION : EBNF_STAR, body));
}

/* Puts the alternatives in place if there is only one, and otherwise a nonterminal for them. */
static Rules as_one(Expander *e, Rules body) {
    return body.count == 1 ? body : just(e, expand(e, EBNF_GROUP, body));
}

static void append(Arena *arena, Words *words, Words more) {
    FOR_EACH (const Word, word, more)
        PUSH(arena, *words, *word);
}

static Rules apply_operator(Expander *e, char sign, Rules body) {
    if (sign != '+')
        return just(e, expand(e, sign == '?' ? EBNF_OPTION : EBNF_STAR, body));
    body = as_one(e, body);
    Rule once = {.prec = NONE, .place = body.at[0].place};
    append(e->r->arena, &once.rhs, body.at[0].rhs);
    PUSH(e->r->arena, once.rhs, expand(e, EBNF_STAR, body));
    Rules result = {0};
    PUSH(e->r->arena, result, once);
    return result;
}

static void read_factor(Expander *e, uint32_t depth, Rule *rule) {
    const Token *token = peek(e);
    if (peek_operator(e, "*+?")) {
        fail(e, token, _("Put it in quotes if it is a terminal."),
             _("there is nothing here for this operator to apply to"));
        return;
    }
    bool is_bracket = token->kind == TOKEN_OPERATOR;
    Word word = {is_bracket ? NONE : Draft_name(e->r->draft, token->text),
                 token->kind == TOKEN_QUOTED};
    e->at += !is_bracket;
    if (!is_bracket && !peek_operator(e, "*+?")) {
        PUSH(e->r->arena, rule->rhs, word);
        return;
    }
    Rules body = is_bracket ? read_brackets(e, depth) : just(e, word);
    for (char sign = peek_operator(e, "*+?"); sign; sign = peek_operator(e, "*+?")) {
        body = apply_operator(e, sign, body);
        e->at++;
    }
    if (!e->failed)
        append(e->r->arena, &rule->rhs, as_one(e, body).at[0].rhs);
}

static Rule read_sequence(Expander *e, uint32_t depth) {
    Rule rule = {.prec = NONE, .place = peek(e) ? peek(e)->place : e->rule->lhs.place};
    for (const Token *token = peek(e);
         token && token->kind != TOKEN_BAR && !peek_operator(e, ")]}"); token = peek(e)) {
        if (token->kind == TOKEN_PREC && !Reading_is_declared(e->r, token->text))
            Diagnostics_warn(e->r->diagnostics, token->place,
                             _("Name a token of a %left, %right or %nonassoc line."),
                             _("%s has no precedence"), token->text);
        if (token->kind == TOKEN_PREC)
            rule.prec = Draft_name(e->r->draft, token->text);
        if (token->kind == TOKEN_PREC || token->kind == TOKEN_EMPTY)
            e->at++;
        else
            read_factor(e, depth, &rule);
    }
    return rule;
}

static Rules read_alternatives(Expander *e, uint32_t depth) {
    Rules rules = {0};
    PUSH(e->r->arena, rules, read_sequence(e, depth));
    while (peek(e) && peek(e)->kind == TOKEN_BAR) {
        e->at++;
        PUSH(e->r->arena, rules, read_sequence(e, depth));
    }
    return rules;
}

// NOLINTEND(misc-no-recursion)

void Productions_read(Reading *r) {
    Expander e = {.r = r, .written = Pool_make(r->arena)};
    FOR_EACH (const WrittenRule, rule, r->rules) {
        Draft_name(r->draft, rule->lhs.text);
        FOR_EACH (const Token, token, rule->rhs)
            Draft_name(r->draft, token->text);
    }
    FOR_EACH (const WrittenRule, rule, r->rules) {
        e.rule = rule;
        e.at = 0;
        e.failed = false;
        Rules alternatives = read_alternatives(&e, 0);
        if (peek(&e))
            fail(&e, peek(&e), _("Put it in quotes if it is a terminal."),
                 _("this bracket was never opened"));
        FOR_EACH (Rule, alternative, alternatives) {
            alternative->lhs = Draft_name(r->draft, rule->lhs.text);
            PUSH(r->arena, r->draft->rules, *alternative);
        }
    }
    FOR_EACH (const Rule, rule, e.added)
        PUSH(r->arena, r->draft->rules, *rule);
}

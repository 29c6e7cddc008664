/* The grammars of ocamlyacc, Menhir and Happy. They are yacc's, but for rules with parameters, the
 * host language, and that an action always ends its alternative. */
#include "read/dialects/readers.h"

#include <string.h>

#include "read/dialects/cursor.h"
#include "read/dialects/templates.h"

enum { MOST_LEVELS = 40 };

static const Host OCAML = {NULL, {"(*", "*)", true}, true};
static const Host HASKELL = {"-- ", {"{-", "-}", true}, true};

static const Lexicon MENHIR = {.line_comment = "//",
                               .comments = {{"/*", "*/", false}, {"(*", "*)", true}},
                               .code = {"{", "}", false},
                               .host = &OCAML,
                               .name_signs = "",
                               .brackets = "<[",
                               .has_sections = true};
static const Lexicon HAPPY = {.line_comment = "--",
                              .comments = {{"{-", "-}", true}},
                              .code = {"{", "}", false},
                              .host = &HASKELL,
                              .name_signs = "",
                              .brackets = "",
                              .has_sections = true};

/* What Menhir's manual lists as its standard library. */
static const char MENHIR_LIBRARY[] =
    "%inline endrule(X): X {}\n"
    "midrule(X): X {}\n"
    "embedded(X): X {}\n"
    "option(X): {} | X {}\n"
    "%inline ioption(X): {} | X {}\n"
    "boption(X): {} | X {}\n"
    "loption(X): {} | X {}\n"
    "%inline epsilon: {}\n"
    "%inline pair(X, Y): X Y {}\n"
    "%inline separated_pair(X, S, Y): X S Y {}\n"
    "%inline preceded(L, X): L X {}\n"
    "%inline terminated(X, R): X R {}\n"
    "%inline delimited(L, X, R): L X R {}\n"
    "list(X): {} | X list(X) {}\n"
    "nonempty_list(X): X {} | X nonempty_list(X) {}\n"
    "%inline separated_list(S, X): loption(separated_nonempty_list(S, X)) {}\n"
    "separated_nonempty_list(S, X): X {} | X S separated_nonempty_list(S, X) {}\n"
    "%inline rev(X): X {}\n"
    "%inline flatten(X): X {}\n"
    "%inline append(X, Y): X Y {}\n";

typedef struct {
    Cursor c;
    bool is_happy;
    Pool aliases;
    Strings aliased;    /* by alias: its token */
    Strings parameters; /* of the rule at hand */
    uint32_t depth;
    uint32_t nameless; /* rules that were written as arguments */
} Reader;

/* To Happy a quoted word is a name like any other. To Menhir it is the alias of a token. */
static Token symbol_of(const Reader *m, const Lexeme *word) {
    Token token = Cursor_symbol(word);
    uint32_t alias = word->kind == LEXEME_STRING ? Pool_find_text(&m->aliases, word->text) : NONE;
    if (alias != NONE)
        return (Token){TOKEN_BARE, m->aliased.at[alias], word->place};
    return token;
}

static void read_declaration(Reader *m) {
    Cursor *c = &m->c;
    const Lexeme *directive = c->next++;
    Precedence precedence = Cursor_level(c, directive->text + 1);
    bool names_parser =
        Lexeme_is_directive(directive, "%name") || Lexeme_is_directive(directive, "%partial");
    if (Lexeme_is_directive(directive, "%attribute") && m->is_happy)
        Cursor_refuse(c, _("attribute grammars"), _("Take the attributes out."));
    const char *last = NULL;
    for (; Cursor_goes_on(c) && c->next->kind != LEXEME_DIRECTIVE; c->next++) {
        const Lexeme *word = c->next;
        if (!Lexeme_is_symbol(word))
            continue;
        bool is_token = Lexeme_is_directive(directive, "%token");
        if (is_token && word->kind == LEXEME_STRING && !m->is_happy && last) {
            if (Pool_add(&m->aliases, word->text, strlen(word->text)))
                PUSH(c->r->arena, m->aliased, last);
        } else if (is_token || precedence.level > 0) {
            Cursor_declare(c, symbol_of(m, word).text, precedence);
        } else if (Lexeme_is_directive(directive, "%start") || (names_parser && last)) {
            Cursor_start(c, word);
        }
        last = word->text;
    }
}

/* Gives what follows the name and the parameters of a rule whose head begins here. */
static const Lexeme *past_head(const Lexeme *word) {
    if (word++->kind != LEXEME_NAME)
        return word - 1;
    while (word->kind == LEXEME_REFERENCE)
        word++;
    if (Lexeme_is_sign(word, '(')) {
        do
            word++;
        while (word->kind == LEXEME_NAME || Lexeme_is_sign(word, ','));
        word += Lexeme_is_sign(word, ')');
    }
    return word;
}

/* Gives the colon of the rule whose head begins here, or NULL. */
static const Lexeme *colon_of_head(const Lexeme *word) {
    return word->kind == LEXEME_NAME && Lexeme_is_sign(past_head(word), ':') ? past_head(word)
                                                                             : NULL;
}

static bool ends_rule(const Reader *m) {
    const Cursor *c = &m->c;
    return !Cursor_goes_on(c) || colon_of_head(c->next) ||
           Lexeme_is_directive(c->next, "%inline") || Lexeme_is_directive(c->next, "%public") ||
           (!m->is_happy && Lexeme_is_name(c->next, "let"));
}

static void add_operator(Reader *m, Tokens *rhs, const char *sign) {
    PUSH(m->c.r->arena, *rhs, {TOKEN_OPERATOR, sign, m->c.next->place});
}

// NOLINTBEGIN(misc-no-recursion): arguments nest, within MOST_LEVELS
static Tokens read_alternatives(Reader *m);

/* An argument that is more than one use is an inline rule without a name. */
static void read_argument(Reader *m, Tokens *rhs) {
    Reading *r = m->c.r;
    Place place = m->c.next->place;
    Tokens body = read_alternatives(m);
    uint32_t depth = 0;
    uint32_t uses = 0;
    FOR_EACH (const Token, token, body) {
        uses += depth == 0 && token->kind != TOKEN_OPERATOR;
        depth += token->kind == TOKEN_OPERATOR && *token->text == '(';
        depth -= token->kind == TOKEN_OPERATOR && *token->text == ')';
    }
    if (uses == 1 && body.at[0].kind != TOKEN_BAR) {
        FOR_EACH (const Token, token, body)
            PUSH(r->arena, *rhs, *token);
        return;
    }
    Token name = {TOKEN_BARE, Text_format(r->arena, "group%u'", ++m->nameless), place};
    *Reading_add_rule(r, name) = (WrittenRule){
        .lhs = name, .number = NONE, .rhs = body, .parameters = m->parameters, .is_inline = true};
    PUSH(r->arena, *rhs, name);
    for (uint32_t i = 0; i < m->parameters.count; i++) {
        add_operator(m, rhs, i == 0 ? "(" : ",");
        PUSH(r->arena, *rhs, {TOKEN_BARE, m->parameters.at[i], place});
    }
    if (m->parameters.count > 0)
        add_operator(m, rhs, ")");
}

/* Makes X* into list(X), where X is all of `use`. */
static Tokens apply_modifier(Reader *m, Tokens use) {
    static const char *const RULES[] = {"option", "list", "nonempty_list"};
    static const char SIGNS[] = "?*+";
    Tokens applied = {0};
    PUSH(m->c.r->arena, applied,
         {TOKEN_BARE, RULES[strchr(SIGNS, *m->c.next->text) - SIGNS], m->c.next->place});
    add_operator(m, &applied, "(");
    FOR_EACH (const Token, token, use)
        PUSH(m->c.r->arena, applied, *token);
    add_operator(m, &applied, ")");
    return applied;
}

static void read_use(Reader *m, Tokens *rhs) {
    Cursor *c = &m->c;
    Tokens use = {0};
    PUSH(c->r->arena, use, symbol_of(m, c->next));
    c->next++;
    if (Lexeme_is_sign(c->next, '(')) {
        if (++m->depth > MOST_LEVELS)
            Cursor_fail(c);
        while (Cursor_goes_on(c) && (Lexeme_is_sign(c->next, use.count == 1 ? '(' : ','))) {
            add_operator(m, &use, c->next->text);
            c->next++;
            read_argument(m, &use);
        }
        add_operator(m, &use, ")");
        if (!Cursor_take(c, ')'))
            Cursor_fail(c);
        m->depth--;
    }
    for (uint32_t i = 0;
         c->next->kind == LEXEME_SIGN && strchr("?*+", *c->next->text) && i < MOST_LEVELS;
         i++, c->next++)
        use = apply_modifier(m, use);
    FOR_EACH (const Token, token, use)
        PUSH(c->r->arena, *rhs, *token);
}

/* Alternatives that share an action also share a %prec that comes after it. */
static void share_prec(Reader *m, Tokens *rhs, uint32_t group) {
    Tokens shared = {0};
    for (uint32_t i = 0; i < rhs->count; i++) {
        if (i >= group && rhs->at[i].kind == TOKEN_BAR)
            PUSH(m->c.r->arena, shared, LAST(*rhs));
        PUSH(m->c.r->arena, shared, rhs->at[i]);
    }
    *rhs = shared;
}

/* Gives what follows a pattern that names a value, as in "x =", "~ =" and "(a, b) =", or NULL. */
static const Lexeme *past_pattern(const Lexeme *word) {
    uint32_t depth = 0;
    do {
        depth += Lexeme_is_sign(word, '(');
        depth -= depth > 0 && Lexeme_is_sign(word, ')');
        if (word->kind != LEXEME_NAME &&
            (word->kind != LEXEME_SIGN || !strchr("(),~", *word->text)))
            return NULL;
        word++;
    } while (depth > 0);
    return Lexeme_is_sign(word, '=') ? word + 1 : NULL;
}

static Tokens read_alternatives(Reader *m) {
    Cursor *c = &m->c;
    Tokens rhs = {0};
    uint32_t group = 0; /* where the alternatives begin that the next action serves */
    bool has_action = false;
    if (!m->is_happy)
        Cursor_take(c, '|');
    while (!ends_rule(m) && !Lexeme_is_sign(c->next, ',') && !Lexeme_is_sign(c->next, ')')) {
        const Lexeme *word = c->next;
        if (past_pattern(word)) {
            c->next = past_pattern(word);
        } else if (Lexeme_is_symbol(word) && !has_action) {
            read_use(m, &rhs);
        } else if (Lexeme_is_directive(word, "%prec") && Lexeme_is_symbol(word + 1)) {
            PUSH(c->r->arena, rhs, {TOKEN_PREC, symbol_of(m, word + 1).text, word->place});
            if (has_action)
                share_prec(m, &rhs, group);
            c->next += 2;
        } else if (Lexeme_is_directive(word, "%shift")) {
            Cursor_refuse(c, "%shift", _("Take it out, and use --resolve to let the shift win."));
        } else if (Lexeme_is_sign(word, '|')) {
            PUSH(c->r->arena, rhs, {TOKEN_BAR, "|", word->place});
            group = has_action ? rhs.count : group;
            has_action = false;
            c->next++;
        } else if (word->kind == LEXEME_CODE || word->kind == LEXEME_REFERENCE ||
                   word->kind == LEXEME_TAG || Lexeme_is_sign(word, ';')) {
            has_action |= word->kind == LEXEME_CODE || word->kind == LEXEME_TAG;
            c->next++;
        } else {
            Cursor_fail(c);
        }
    }
    return rhs;
}
// NOLINTEND(misc-no-recursion)

static void read_rule(Reader *m) {
    Cursor *c = &m->c;
    bool is_inline = false;
    for (; Lexeme_is_directive(c->next, "%inline") || Lexeme_is_directive(c->next, "%public");
         c->next++)
        is_inline |= Lexeme_is_directive(c->next, "%inline");
    /* In the newer syntax, "let a :=" begins a rule and "let a ==" an inline one. */
    bool is_let = Lexeme_is_name(c->next, "let") && !colon_of_head(c->next) && !m->is_happy;
    c->next += is_let;
    const Lexeme *colon = is_let ? past_head(c->next) : colon_of_head(c->next);
    if (!colon || (is_let && (colon == c->next || !Lexeme_is_sign(colon + 1, '=')))) {
        Cursor_fail(c);
        return;
    }
    Token lhs = Cursor_symbol(c->next);
    m->parameters = (Strings){0};
    while (++c->next < colon)
        if (c->next->kind == LEXEME_NAME)
            PUSH(c->r->arena, m->parameters, c->next->text);
    is_inline |= Lexeme_is_sign(colon, '=');
    c->next += is_let ? 2 : 1;
    /* Happy may give the type first, and then the name again or not. */
    if (Cursor_take(c, ':')) {
        c->next += c->next->kind == LEXEME_CODE;
        if (!Cursor_take(c, ':'))
            return;
    }
    uint32_t index = c->r->rules.count;
    Reading_add_rule(c->r, lhs);
    Tokens rhs = read_alternatives(m);
    c->r->rules.at[index] = (WrittenRule){.lhs = lhs,
                                          .number = NONE,
                                          .rhs = rhs,
                                          .parameters = m->parameters,
                                          .is_inline = is_inline};
}

/* Happy's file ends in a piece of code, without a second %%. */
static void read_rules(Reader *m) {
    while (Cursor_goes_on(&m->c) && m->c.next->kind != LEXEME_CODE)
        read_rule(m);
}

static void read_file(Reader *m) {
    Cursor *c = &m->c;
    while (Cursor_goes_on(c)) {
        if (c->next->kind == LEXEME_DIRECTIVE)
            read_declaration(m);
        else
            c->next++;
    }
    c->next += c->next->kind == LEXEME_SEPARATOR;
    read_rules(m);
    uint32_t library_from = c->r->rules.count;
    if (!m->is_happy) {
        c->next = Lexer_run(c->r, &MENHIR, MENHIR_LIBRARY);
        read_rules(m);
    }
    if (c->r->diagnostics->errors == 0)
        Templates_expand(c->r, library_from);
    Cursor_finish(c);
}

void Menhir_read(Reading *r, const char *text) {
    read_file(
        &(Reader){.c = {r, Lexer_run(r, &MENHIR, text), "Menhir"}, .aliases = Pool_make(r->arena)});
}

/* Gives the code of a literate file, which is in the lines that begin with >. */
static const char *without_prose(Arena *arena, const char *text) {
    Strings lines = Text_split(arena, text, '\n');
    FOR_EACH (const char *, line, lines)
        *line = **line == '>' ? Text_format(arena, " %s", *line + 1) : "";
    return Text_join(arena, lines, "\n");
}

void Happy_read(Reading *r, const char *text) {
    if (strstr(text, "\n> %%") || strstr(text, "\n>%%"))
        text = without_prose(r->arena, text);
    r->draft->settling = SETTLE_AS_HAPPY;
    read_file(&(Reader){.c = {r, Lexer_run(r, &HAPPY, text), "Happy"},
                        .is_happy = true,
                        .aliases = Pool_make(r->arena)});
}

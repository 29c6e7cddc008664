/* The parser rules of an ANTLR 4 grammar. The lexer's rules only give names to tokens. */
#include "read/dialects/readers.h"

#include <string.h>
#include <wctype.h>

#include "read/dialects/alternative_order.h"
#include "read/dialects/token_sets.h"

static const Lexicon LEXICON = {.line_comment = "//",
                                .comments = {{"/*", "*/", false}},
                                .code = {"{", "}", false},
                                .host = &HOST_C,
                                .name_signs = "",
                                .brackets = "<["};

typedef struct {
    Cursor c;
    Pool literals;
    Strings tokens; /* by literal: the lexer's rule that is just this literal */
    LexerTokens lexer;

} Antlr;

static bool is_token_name(const char *name) {
    return !iswlower(Text_peek(name));
}

static void read_lexer_rule(Antlr *a) {
    const Lexeme *name = a->c.next;
    bool is_literal = Lexeme_is_sign(name + 1, ':') && name[2].kind == LEXEME_CHARACTER &&
                      (Lexeme_is_sign(name + 3, ';') || Lexeme_is_sign(name + 3, '-'));
    if (is_literal && Pool_add(&a->literals, name[2].text, strlen(name[2].text)))
        PUSH(a->c.r->arena, a->tokens, name->text);
    Cursor_pass(&a->c, ';');
    bool is_hidden = false;
    for (const Lexeme *word = name + 1; word < a->c.next; word++) {
        is_hidden |= Lexeme_is_name(word, "skip") || Lexeme_is_name(word, "channel") ||
                     Lexeme_is_name(word, "more");
        if (word->kind == LEXEME_TAG && strstr(word->text, "assoc"))
            Diagnostics_warn(a->c.r->diagnostics, word->place,
                             _("Write it at the front of the alternative."),
                             _("%s in a rule of the lexer is passed over"), word->text);
    }
    if (!is_hidden)
        PUSH(a->c.r->arena, a->lexer, {name->text, is_literal ? name[2].text : NULL});
}

static void read_symbol(Antlr *a) {
    Cursor *c = &a->c;
    const Lexeme *word = c->next;
    Token symbol = Cursor_symbol(word);
    if (Lexeme_is_sign(word + 1, '=') ||
        (Lexeme_is_sign(word + 1, '+') && Lexeme_is_sign(word + 2, '='))) {
        Cursor_pass(c, '=');
        return;
    }
    if (Lexeme_is_name(word, "EOF")) {
        /* The end marker stands for it. A rule that reads up to it is a start rule. */
        if (!c->r->start.text)
            c->r->start = (Phrase){LAST(c->r->rules).lhs.text, word->place};
        symbol.kind = TOKEN_EMPTY;
    } else if (word->kind == LEXEME_NAME && is_token_name(word->text)) {
        Pool_intern_text(&c->r->declared, word->text);
    }
    Cursor_add(c, symbol.kind, symbol.text);
    c->next++;
}

static void read_sign(Antlr *a) {
    Cursor *c = &a->c;
    char sign = *c->next->text;
    if (sign == '|')
        Cursor_add(c, TOKEN_BAR, "|");
    else if (strchr("()?*+~.", sign))
        Cursor_add(c, TOKEN_OPERATOR, c->next->text);
    else if (sign != '#' && sign != ':')
        Cursor_fail(c);
    /* A label follows #. A ? after an operator only makes it less greedy. */
    c->next += sign == '#' || (strchr("?*+", sign) && Lexeme_is_sign(c->next + 1, '?')) ? 2 : 1;
}

static void read_right_mark(Cursor *c) {
    const Lexeme *before = c->next - 1;
    if (!Lexeme_is_sign(before, ':') && !Lexeme_is_sign(before, '|'))
        Diagnostics_warn(c->r->diagnostics, c->next->place,
                         _("Write it at the front of the alternative."),
                         _("%s is taken for the whole alternative; on a token, ANTLR ignores it "
                           "from version 4.2 on"),
                         c->next->text);
    Cursor_add(c, TOKEN_EMPTY, RIGHT_MARK);
}

static void read_parser_rule(Antlr *a) {
    Cursor *c = &a->c;
    Reading_add_rule(c->r, Cursor_symbol(c->next));
    Cursor_pass(c, ':');
    while (Cursor_goes_on(c) && !Lexeme_is_sign(c->next, ';')) {
        const Lexeme *word = c->next;
        if (Lexeme_is_symbol(word) && !Lexeme_is_name(word, "options")) {
            read_symbol(a);
        } else if (word->kind == LEXEME_SIGN) {
            read_sign(a);
        } else if (word->kind == LEXEME_CODE && Lexeme_is_sign(word + 1, '?')) {
            Diagnostics_warn(c->r->diagnostics, word->place,
                             _("The conflicts that it settles are shown as conflicts."),
                             _("this predicate is passed over"));
            c->next += 2;
        } else {
            if (word->kind == LEXEME_TAG && strstr(word->text, "right"))
                read_right_mark(c);
            c->next++;
        }
    }
    if (!Cursor_take(c, ';'))
        Cursor_fail(c);
}

static void read_statement(Antlr *a) {
    static const char *const UP_TO_SEMICOLON[] = {"grammar", "parser",   "lexer",
                                                  "mode",    "fragment", NULL};
    static const char *const UP_TO_CODE[] = {"options", "tokens", "channels", "catch",
                                             "finally", "@",      NULL};
    Cursor *c = &a->c;
    const Lexeme *word = c->next;
    bool heads_rule = Lexeme_is_sign(word + 1, ':');
    if (Lexeme_is_name(word, "import") && !heads_rule) {
        Cursor_refuse(c, "import", _("Copy the parser rules of the other grammar into this file."));
    } else if (Text_among(word->text, UP_TO_CODE) && !heads_rule) {
        while (Cursor_goes_on(c) && c->next++->kind != LEXEME_CODE)
            continue;
    } else if (Text_among(word->text, UP_TO_SEMICOLON) && !heads_rule) {
        Cursor_pass(c, ';');
    } else if (word->kind != LEXEME_NAME) {
        Cursor_fail(c);
    } else if (is_token_name(word->text)) {
        read_lexer_rule(a);
    } else {
        read_parser_rule(a);
    }
}

/* Makes one token of '+' and PLUS. It goes by the name if any rule uses that. */
static void unite_literals(Antlr *a) {
    Reading *r = a->c.r;
    FOR_EACH (WrittenRule, rule, r->rules) {
        FOR_EACH (Token, token, rule->rhs) {
            uint32_t id =
                token->kind == TOKEN_QUOTED ? Pool_find_text(&a->literals, token->text) : NONE;
            if (id < a->tokens.count && Reading_is_declared(r, a->tokens.at[id]))
                token->text = a->tokens.at[id];
        }
    }
}

/* The start rule may leave its EOF to a rule further down, with which it ends. */
static void climb_to_start(Reading *r) {
    for (uint32_t i = r->rules.count; r->start.text && i-- > 0;) {
        const WrittenRule *rule = &r->rules.at[i];
        if (rule->rhs.count > 0 && Text_equal(LAST(rule->rhs).text, r->start.text))
            r->start.text = rule->lhs.text;
    }
}

void Antlr_read(Reading *r, const char *text) {
    Antlr a = {.c = {r, Lexer_run(r, &LEXICON, text), "ANTLR"}, .literals = Pool_make(r->arena)};
    while (Cursor_goes_on(&a.c))
        read_statement(&a);
    if (r->rules.count == 0 && r->diagnostics->errors == 0)
        Diagnostics_error(
            r->diagnostics, (Place){.file = r->file},
            _("Give the file with the parser rules, whose names begin with a small letter."),
            _("this ANTLR grammar has only a lexer"));
    if (!r->options.start)
        climb_to_start(r);
    TokenSets_expand(&a.c, a.lexer);
    unite_literals(&a);
    AlternativeOrder_declare(&a.c);
    Cursor_finish(&a.c);
}

/* The grammar of a file for CUP, the LALR parser generator for Java. */
#include "read/dialects/readers.h"

#include "read/dialects/cursor.h"

static const Lexicon LEXICON = {.line_comment = "//",
                                .comments = {{"/*", "*/", false}},
                                .code = {"{:", ":}", false},
                                .name_signs = "$",
                                .brackets = "<"};

static bool is_at_rule(const Lexeme *word) {
    return word->kind == LEXEME_NAME && Lexeme_is_sign(word + 1, ':') &&
           Lexeme_is_sign(word + 2, ':');
}

/* The names are those before a comma or the semicolon; any other is a part of their type. */
static void read_terminals(Cursor *c, Precedence precedence) {
    for (; Cursor_goes_on(c) && !Cursor_take(c, ';'); c->next++)
        if (c->next->kind == LEXEME_NAME &&
            (Lexeme_is_sign(c->next + 1, ',') || Lexeme_is_sign(c->next + 1, ';')))
            Cursor_declare(c, c->next->text, precedence);
}

static void read_declaration(Cursor *c) {
    const Lexeme *first = c->next++;
    if (Lexeme_is_name(first, "terminal")) {
        read_terminals(c, (Precedence){0});
    } else if (Lexeme_is_name(first, "precedence")) {
        Precedence precedence = Cursor_level(c, c->next->text);
        if (precedence.level == 0)
            Cursor_fail(c);
        c->next++;
        read_terminals(c, precedence);
    } else if (Lexeme_is_name(first, "start")) {
        Cursor_start(c, c->next + 1);
        Cursor_pass(c, ';');
    } else if (first->kind == LEXEME_NAME && c->next[1].kind == LEXEME_CODE) {
        c->next += 2;
    } else if (!Lexeme_is_sign(first, ';')) {
        Cursor_pass(c, ';');
    }
}

/* An action that more of the alternative follows is an empty production, named as CUP names it. */
static void read_action(Cursor *c, Tokens *actions) {
    const Lexeme *after = c->next + 1;
    if (after->kind == LEXEME_NAME) {
        const char *name = Text_format(c->r->arena, "NT$%u", actions->count);
        Cursor_add(c, TOKEN_BARE, name);
        PUSH(c->r->arena, *actions, {TOKEN_BARE, name, c->next->place});
        Reading_guess(
            c->r, _("Move the action to the end of its rule."),
            _("An action in the middle of a rule is an empty production NT$N, as in CUP."));
    }
    c->next++;
}

static void read_rule(Cursor *c, Tokens *actions) {
    Reading_add_rule(c->r, Cursor_symbol(c->next));
    c->next += 3;
    if (!Cursor_take(c, '='))
        Cursor_fail(c);
    while (Cursor_goes_on(c) && !Cursor_take(c, ';')) {
        const Lexeme *word = c->next;
        if (word->kind == LEXEME_CODE) {
            read_action(c, actions);
        } else if (Lexeme_is_sign(word, '(')) {
            Cursor_pass(c, ')'); /* some versions let an alternative have a name */
        } else if (Lexeme_is_sign(word, ':') && word[1].kind == LEXEME_NAME) {
            c->next += 2;
        } else if (Lexeme_is_directive(word, "%prec") && word[1].kind == LEXEME_NAME) {
            Cursor_add(c, TOKEN_PREC, word[1].text);
            c->next += 2;
        } else if ((word->kind == LEXEME_NAME && !is_at_rule(word)) || Lexeme_is_sign(word, '|')) {
            Cursor_add(c, word->kind == LEXEME_NAME ? TOKEN_BARE : TOKEN_BAR, word->text);
            c->next++;
        } else {
            Cursor_fail(c);
        }
    }
}

/* Reads the symbols, the precedence and the rules, and passes over all the Java. */
void Cup_read(Reading *r, const char *text) {
    Cursor c = {r, Lexer_run(r, &LEXICON, text), "CUP"};
    Tokens actions = {0};
    r->draft->settling = SETTLE_AS_CUP;
    while (Cursor_goes_on(&c)) {
        if (is_at_rule(c.next))
            read_rule(&c, &actions);
        else if (r->rules.count > 0 && !Lexeme_is_sign(c.next, ';'))
            Cursor_fail(&c);
        else
            read_declaration(&c);
    }
    FOR_EACH (const Token, action, actions)
        Reading_add_rule(r, *action);
    Cursor_finish(&c);
}

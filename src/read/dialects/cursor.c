#include "read/dialects/cursor.h"

#include "read/grammar/stages.h"

bool Cursor_take(Cursor *c, char sign) {
    bool is_next = Lexeme_is_sign(c->next, sign);
    c->next += is_next;
    return is_next;
}

void Cursor_pass(Cursor *c, char sign) {
    while (Cursor_goes_on(c) && !Cursor_take(c, sign))
        c->next++;
}

void Cursor_fail(Cursor *c) {
    const char *way_out = Text_format(
        c->r->arena,
        _("See whether %s takes the file. If it is for another tool, name that with --dialect."),
        c->tool);
    if (c->r->diagnostics->errors > 0)
        return;
    if (c->next->kind == LEXEME_END)
        Diagnostics_error(c->r->diagnostics, c->next->place, way_out, _("the file ends too soon"));
    else
        Diagnostics_error(c->r->diagnostics, c->next->place, way_out, _("\"%s\" cannot stand here"),
                          c->next->spelling);
}

void Cursor_refuse(Cursor *c, const char *what, const char *way_out) {
    if (c->r->diagnostics->errors == 0)
        Diagnostics_error(c->r->diagnostics, c->next->place, way_out,
                          _("lrtutor cannot take this part of %s: %s"), c->tool, what);
}

Token Cursor_symbol(const Lexeme *word) {
    return (Token){word->kind == LEXEME_NAME ? TOKEN_BARE : TOKEN_QUOTED,
                   *word->text ? word->text : word->spelling, word->place};
}

void Cursor_add(Cursor *c, TokenKind kind, const char *text) {
    PUSH(c->r->arena, LAST(c->r->rules).rhs, {kind, text, c->next->place});
}

void Cursor_declare(Cursor *c, const char *name, Precedence precedence) {
    Reading *r = c->r;
    NameId id = Draft_name(r->draft, name);
    Pool_intern_text(&r->declared, name);
    if (precedence.level > 0)
        PUSH(r->arena, r->draft->precedences, {id, precedence});
}

Precedence Cursor_level(Cursor *c, const char *word) {
    for (Assoc assoc = ASSOC_LEFT; assoc <= ASSOC_NONASSOC; assoc++)
        if (Text_equal(word, Assoc_directive(assoc) + 1))
            return (Precedence){++c->r->precedence_levels, assoc};
    return (Precedence){0};
}

void Cursor_start(Cursor *c, const Lexeme *name) {
    if (c->r->start.text && !c->r->options.start)
        Reading_guess(c->r, _("Use --start or %start."),
                      _("Of several start symbols the first, %s, is used."), c->r->start.text);
    else
        c->r->start = (Phrase){name->text, name->place};
}

void Cursor_finish(Cursor *c) {
    Reading *r = c->r;
    Strings unknown = {0};
    Place place = {0};
    if (r->diagnostics->errors > 0)
        return;
    FOR_EACH (const WrittenRule, rule, r->rules) {
        FOR_EACH (const Token, token, rule->rhs) {
            const char *name = token->text;
            if (token->kind != TOKEN_BARE || Reading_is_left_side(r, name) ||
                Text_equal(name, "error") || !Pool_add(&r->declared, name, strlen(name)))
                continue;
            place = unknown.count == 0 ? token->place : place;
            PUSH(r->arena, unknown, name);
        }
    }
    if (unknown.count > 0)
        Diagnostics_warn(r->diagnostics, place, _("Give it a rule, or declare it as a token."),
                         _("neither declared nor defined, and so read as a terminal: %s"),
                         Reading_list(r, unknown));
    Productions_read(r);
}

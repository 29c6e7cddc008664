#include "read/dialects/token_sets.h"

static bool is_operator(const Token *token, char sign) {
    return token->kind == TOKEN_OPERATOR && *token->text == sign;
}

/* '+' and PLUS may be one token. This gives the lexer's name for either. */
static const char *name_of(LexerTokens lexer, const Token *token) {
    FOR_EACH (const LexerToken, known, lexer)
        if (token->kind == TOKEN_QUOTED && known->literal &&
            Text_equal(known->literal, token->text))
            return known->name;
    return token->text;
}

/* Lists each token once: as the rules write it, or else by the lexer's name. */
static Tokens all_tokens(Reading *r, LexerTokens lexer) {
    Pool seen = Pool_make(r->arena);
    Tokens all = {0};
    FOR_EACH (const WrittenRule, rule, r->rules) {
        FOR_EACH (const Token, token, rule->rhs) {
            const char *name = name_of(lexer, token);
            bool is_token = token->kind == TOKEN_QUOTED ||
                            (token->kind == TOKEN_BARE && Reading_is_declared(r, name));
            if (is_token && Pool_add(&seen, name, strlen(name)))
                PUSH(r->arena, all, *token);
        }
    }
    FOR_EACH (const LexerToken, known, lexer)
        if (Pool_add(&seen, known->name, strlen(known->name)))
            PUSH(r->arena, all, {TOKEN_QUOTED, known->name, {0}});
    return all;
}

/* Reads the token or the bracket after the ~ at `at`, and gives the place of its last part. */
static uint32_t read_excluded(LexerTokens lexer, Tokens rhs, uint32_t at, Pool *excluded) {
    bool is_group = at + 1 < rhs.count && is_operator(&rhs.at[at + 1], '(');
    while (at + 1 < rhs.count) {
        const Token *token = &rhs.at[++at];
        if (token->kind <= TOKEN_QUOTED)
            Pool_intern_text(excluded, name_of(lexer, token));
        if (!is_group || is_operator(token, ')'))
            break;
    }
    return at;
}

static void add_group(Cursor *c, Tokens *rhs, Tokens members, Place place) {
    Arena *arena = c->r->arena;
    if (members.count == 0)
        Diagnostics_error(c->r->diagnostics, place, _("List the tokens that it stands for."),
                          _("no token of this file is in this set"));
    Budget_spend(Arena_budget(arena), members.count);
    for (uint32_t i = 0; i < members.count; i++) {
        PUSH(arena, *rhs, {i == 0 ? TOKEN_OPERATOR : TOKEN_BAR, i == 0 ? "(" : "|", place});
        PUSH(arena, *rhs, {members.at[i].kind, members.at[i].text, place});
    }
    PUSH(arena, *rhs, {TOKEN_OPERATOR, ")", place});
}

void TokenSets_expand(Cursor *c, LexerTokens lexer) {
    Reading *r = c->r;
    Tokens all = all_tokens(r, lexer);
    FOR_EACH (WrittenRule, rule, r->rules) {
        Tokens old = rule->rhs;
        rule->rhs = (Tokens){0};
        for (uint32_t at = 0; at < old.count; at++) {
            Token token = old.at[at];
            if (!is_operator(&token, '~') && !is_operator(&token, '.')) {
                PUSH(r->arena, rule->rhs, token);
                continue;
            }
            Pool excluded = Pool_make(r->arena);
            at = is_operator(&token, '~') ? read_excluded(lexer, old, at, &excluded) : at;
            Tokens members = {0};
            FOR_EACH (const Token, member, all)
                if (Pool_find_text(&excluded, name_of(lexer, member)) == NONE)
                    PUSH(r->arena, members, *member);
            add_group(c, &rule->rhs, members, token.place);
            if (lexer.count == 0)
                Diagnostics_warn(
                    r->diagnostics, token.place, _("Copy the lexer's rules into this file."),
                    _("without a lexer, this set has only the tokens that the rules name"));
        }
    }
}

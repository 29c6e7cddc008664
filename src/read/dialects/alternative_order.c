#include "read/dialects/alternative_order.h"

typedef VEC(Tokens) Alternatives;

static int32_t depth_change(const Token *token) {
    return token->kind == TOKEN_OPERATOR ? (*token->text == '(') - (*token->text == ')') : 0;
}

/* Cuts a right side at the bars that are in no brackets. */
static Alternatives alternatives_of(Arena *arena, Tokens rhs) {
    Alternatives all = {0};
    int32_t depth = 0;
    PUSH(arena, all, {0});
    FOR_EACH (const Token, token, rhs) {
        depth += depth_change(token);
        if (depth == 0 && token->kind == TOKEN_BAR)
            PUSH(arena, all, {0});
        else
            PUSH(arena, LAST(all), *token);
    }
    return all;
}

static bool is_self(const WrittenRule *rule, const Token *token) {
    return token->kind == TOKEN_BARE && Text_equal(token->text, rule->lhs.text);
}

static uint32_t first_symbol(Tokens alternative, uint32_t from) {
    while (from < alternative.count && alternative.at[from].kind == TOKEN_EMPTY)
        from++;
    return from;
}

static bool begins_with_self(const WrittenRule *rule, Tokens alternative) {
    uint32_t first = first_symbol(alternative, 0);
    return first + 1 < alternative.count && is_self(rule, &alternative.at[first]);
}

/* Gives the level to the terminals that can come first from `at` on, unless they have one. */
// NOLINTNEXTLINE(misc-no-recursion): it goes into at most `rules_left` rules
static void declare_operators(Cursor *c, Tokens tokens, uint32_t at, Precedence precedence,
                              uint32_t rules_left) {
    bool is_first = true;
    for (; tokens.at && at < tokens.count; at++) {
        const Token *token = &tokens.at[at];
        if (token->kind == TOKEN_BAR)
            is_first = true;
        if (token->kind > TOKEN_ANGLED || !is_first)
            continue;
        is_first = false;
        bool is_rule = token->kind == TOKEN_BARE && Reading_is_left_side(c->r, token->text);
        bool has_level = false;
        FOR_EACH (const PrecedenceDeclaration, known, c->r->draft->precedences)
            has_level |= Text_equal(Pool_text(&c->r->draft->names, known->name), token->text);
        if (!is_rule && !has_level)
            Cursor_declare(c, token->text, precedence);
        FOR_EACH (const WrittenRule, rule, c->r->rules)
            if (is_rule && rules_left > 0 && is_self(rule, token))
                declare_operators(c, rule->rhs, 0, precedence, rules_left - 1);
    }
}

/* Gives how many tokens the symbol or the bracket at `at` takes up, with all before it. */
static uint32_t end_of_element(Tokens tokens, uint32_t at) {
    for (int32_t depth = 0; at < tokens.count;) {
        depth += depth_change(&tokens.at[at++]);
        if (depth == 0)
            break;
    }
    return at;
}

static void rank_alternative(Cursor *c, const WrittenRule *rule, Tokens *alternative,
                             uint32_t level) {
    Reading *r = c->r;
    Precedence precedence = {level, ASSOC_LEFT};
    FOR_EACH (const Token, token, *alternative)
        if (token->kind == TOKEN_EMPTY && Text_equal(token->text, RIGHT_MARK))
            precedence.assoc = ASSOC_RIGHT;
    if (begins_with_self(rule, *alternative)) {
        uint32_t at = first_symbol(*alternative, first_symbol(*alternative, 0) + 1);
        declare_operators(c, (Tokens){alternative->at, end_of_element(*alternative, at), 0}, at,
                          precedence, 1);
    }
    if (alternative->count > 1 && is_self(rule, &LAST(*alternative))) {
        const char *name = Text_format(r->arena, "%s_level%u", rule->lhs.text, level);
        Cursor_declare(c, name, precedence);
        PUSH(r->arena, *alternative, {TOKEN_PREC, name, rule->lhs.place});
    }
}

static void rank_rule(Cursor *c, WrittenRule *rule) {
    Reading *r = c->r;
    Alternatives all = alternatives_of(r->arena, rule->rhs);
    bool is_left_recursive = false;
    bool is_right_recursive = false;
    FOR_EACH (const Tokens, alternative, all) {
        is_left_recursive |= begins_with_self(rule, *alternative);
        is_right_recursive |= alternative->count > 1 && is_self(rule, &LAST(*alternative));
    }
    if (!is_left_recursive || !is_right_recursive)
        return;
    Reading_guess(r, _("Write the levels as rules of their own."),
                  _("In %s an earlier alternative binds tighter, as in ANTLR."), rule->lhs.text);
    r->precedence_levels += all.count;
    Tokens rhs = {0};
    for (uint32_t i = 0; i < all.count; i++) {
        rank_alternative(c, rule, &all.at[i], r->precedence_levels - i);
        if (i > 0)
            PUSH(r->arena, rhs, {TOKEN_BAR, "|", rule->lhs.place});
        FOR_EACH (const Token, token, all.at[i])
            PUSH(r->arena, rhs, *token);
    }
    rule->rhs = rhs;
}

void AlternativeOrder_declare(Cursor *c) {

    FOR_EACH (WrittenRule, rule, c->r->rules)
        rank_rule(c, rule);
    c->r->draft->no_default_prec = c->r->draft->precedences.count > 0;
}

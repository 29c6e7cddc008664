#include "read/grammar/doubts.h"

#include "read/text/spellings.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    const Token *first;
    const WrittenRule *rule; /* that first uses it */
    uint32_t count;
} Use;

typedef struct {
    Pool names;
    VEC(Use) uses;
    bool has_quoted;
} Terminals;

static Terminals gather_terminals(Reading *r) {
    Terminals found = {.names = Pool_make(r->arena)};
    FOR_EACH (const WrittenRule, rule, r->rules) {
        FOR_EACH (const Token, token, rule->rhs) {
            if (token->kind > TOKEN_ANGLED ||
                (token->kind != TOKEN_QUOTED && Reading_is_left_side(r, token->text)))
                continue;
            uint32_t id = Pool_intern_text(&found.names, token->text);
            if (id == found.uses.count)
                PUSH(r->arena, found.uses, {token, rule, 0});
            found.uses.at[id].count++;
            found.has_quoted |= token->kind == TOKEN_QUOTED;
        }
    }
    return found;
}

/* True if an operator follows, as in "Term -> term * Factor", where a keyword would be odd. */
static bool is_left_operand(const Use *use) {
    const Token *next = use->first + 1;
    return next < &LAST(use->rule->rhs) && next->kind != TOKEN_BAR && next[1].kind != TOKEN_BAR &&
           strspn(next->text, "+-*/,;&|^<>=") == strlen(next->text);
}

/* "Number -> number" names a token after its nonterminal, and so does NUMBER for number. */
static bool is_namesake(const Use *use, const char *nonterminal) {
    const char *name = use->first->text;
    return Text_among(name, (const char *const[]){nonterminal, NULL}) &&
           (!strpbrk(name, "aeiouy") ||
            (Text_equal(nonterminal, use->rule->lhs.text) && !is_left_operand(use)));
}

static const char *near_nonterminal(const Reading *r, const Use *use) {
    const char *name = use->first->text;
    FOR_EACH (const PoolEntry, entry, r->left_sides.entries) {
        const char *other = entry->bytes;
        bool by_prime = strcspn(name, "'") == strcspn(other, "'") &&
                        strncmp(name, other, strcspn(name, "'")) == 0;
        bool same_start = tolower((unsigned char)*name) == tolower((unsigned char)*other);
        if (by_prime || (Text_length(name) >= (same_start ? 3 : 5) && entry->size >= 3 &&
                         !is_namesake(use, other) && Text_is_near(name, other)))
            return other;
    }
    return NULL;
}

static bool are_all_capitals(const Reading *r) {
    FOR_EACH (const PoolEntry, entry, r->left_sides.entries)
        if (!isupper(*(const unsigned char *)entry->bytes))
            return false;
    return true;
}

static void doubt_terminals(Reading *r, const Terminals *terminals) {
    enum { MOST_COMPARISONS = 2000000 };
    bool compare = (uint64_t)terminals->uses.count * r->left_sides.entries.count < MOST_COMPARISONS;
    bool capitals_are_nonterminals = !r->strict && are_all_capitals(r);
    FOR_EACH (const Use, use, terminals->uses) {
        const Token *token = use->first;
        if (token->kind == TOKEN_QUOTED || Reading_is_declared(r, token->text))
            continue;
        const char *meant = compare && use->count == 1 ? near_nonterminal(r, use) : NULL;
        bool is_lone_capital =
            capitals_are_nonterminals && isupper((unsigned char)*token->text) && !token->text[1];
        const char *way_out = _("Give it a rule; or if it is a terminal, put it in quotes.");
        if (meant)
            Diagnostics_warn(r->diagnostics, token->place, way_out,
                             _("%s has no production and is read as a terminal; did you mean %s?"),
                             token->text, meant);
        else if (token->kind == TOKEN_ANGLED || is_lone_capital)
            Diagnostics_warn(r->diagnostics, token->place, way_out,
                             _("%s has no production and is read as a terminal"), token->text);
        else if (Text_among(token->text, ARROWS) && !r->arrow && !r->strict &&
                 Text_starts_any(token->text, (const char *const[]){"-", "→", NULL}))
            Diagnostics_warn(r->diagnostics, token->place,
                             _("Start each rule on a line of its own, or put the arrow in quotes."),
                             _("this second arrow is read as a terminal"));
        else if (r->terminals.count > 0 && !Text_equal(token->text, "$"))
            Diagnostics_warn(r->diagnostics, token->place, _("Declare it, or correct the rule."),
                             _("%s is used but not declared"), token->text);
    }
}

static void check_declared(Reading *r, const Terminals *terminals) {
    Pool nonterminals = Pool_make(r->arena);
    FOR_EACH (const Phrase, name, r->nonterminals) {
        Pool_intern_text(&nonterminals, name->text);
        if (!Reading_is_left_side(r, name->text) && !Reading_is_declared(r, name->text))
            Diagnostics_warn(
                r->diagnostics, name->place, _("Give it a rule, or take it out of the list."),
                _("%s is declared as a nonterminal but has no production"), name->text);
    }
    FOR_EACH (const WrittenRule, rule, r->rules)
        if (r->nonterminals.count > 0 &&
            Pool_add(&nonterminals, rule->lhs.text, strlen(rule->lhs.text)))
            Diagnostics_warn(r->diagnostics, rule->lhs.place, _("Declare it, or correct the rule."),
                             _("%s is used but not declared"), rule->lhs.text);
    for (int list = 0; list < 2; list++) {
        const Phrases names = list == 0 ? r->terminals : r->tokens;
        FOR_EACH (const Phrase, name, names) {
            bool used = Pool_find_text(&terminals->names, name->text) != NONE;
            if (Reading_is_left_side(r, name->text) && !used)
                Diagnostics_error(r->diagnostics, name->place,
                                  _("Take it out of the list, or take out its rules."),
                                  _("%s is declared as a terminal but has a production"),
                                  name->text);
            else if (list == 0 && !used)
                Diagnostics_warn(r->diagnostics, name->place,
                                 _("Use it in a rule, or take it out of the list."),
                                 _("%s is declared but never used"), name->text);
        }
    }
}

static bool is_sign(const Token *token, const char *signs) {
    return token->kind == TOKEN_BARE && !token->text[1] && strchr(signs, token->text[0]);
}

/* In a course grammar, * stands between operands, no bar falls inside brackets, and no comma comes
 * right after a brace. */
static const Token *find_ebnf_look(const WrittenRule *rule, bool has_quoted) {
    const Token *open = NULL;
    bool bar_inside = false;
    FOR_EACH (const Token, token, rule->rhs) {
        const Token *before = token > rule->rhs.at ? token - 1 : NULL;
        bool is_last = token == &LAST(rule->rhs) || token[1].kind == TOKEN_BAR;
        bool is_glued =
            before && before->place.offset + strlen(before->text) == token->place.offset;
        bool repeats = before && (is_sign(before, ")]") || Text_length(before->text) > 2) &&
                       is_glued && (is_last || token[1].place.offset > token->place.offset + 1);
        bool opens_list = before && !is_last && is_sign(token, "{") && is_sign(token + 1, ",+*");
        if ((is_sign(token, "*+?") && repeats) || (has_quoted && is_sign(token, "[{")) ||
            opens_list)
            return token;
        if (is_sign(token, ")]}") && bar_inside && !WrittenRule_is_alone(rule, token))
            return open;
        if (is_sign(token, "()[]{}")) {
            open = is_sign(token, "([{") && !WrittenRule_is_alone(rule, token) ? token : NULL;
            bar_inside = false;
        }
        bar_inside |= open && token->kind == TOKEN_BAR;
    }
    return NULL;
}

static void suggest_ebnf(Reading *r, bool has_quoted) {
    FOR_EACH (const WrittenRule, rule, r->rules) {
        const Token *token = find_ebnf_look(rule, has_quoted);
        if (token) {
            Diagnostics_warn(r->diagnostics, token->place,
                             _("To read it as EBNF, add the line %ebnf or use --ebnf."),
                             _("this looks like EBNF, but \"%s\" is read as a terminal"),
                             token->text);
            return;
        }
    }
}

/* A slash is a terminal, but where nothing else makes alternatives it may be meant as a bar. */
static void doubt_slash(Reading *r) {
    const Token *slash = NULL;
    FOR_EACH (const WrittenRule, rule, r->rules) {
        FOR_EACH (const Token, token, rule->rhs) {
            if (token->kind == TOKEN_BAR)
                return;
            slash = !slash && is_sign(token, "/") ? token : slash;
        }
    }
    if (slash && r->rules.count == r->left_sides.entries.count)
        Diagnostics_warn(
            r->diagnostics, slash->place,
            _("Write | between alternatives; or if it is a terminal, put it in quotes."),
            _("this slash is read as a terminal, not as a bar"));
}

void Doubts_raise(Reading *r) {
    Terminals terminals = gather_terminals(r);
    doubt_terminals(r, &terminals);
    check_declared(r, &terminals);
    if (!r->strict)
        doubt_slash(r);
    if (!r->options.ebnf && !r->strict)
        suggest_ebnf(r, terminals.has_quoted);
}

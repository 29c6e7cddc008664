/* Warnings about symbols that were read, but perhaps not as they were meant. */
#include "read/grammar/stages.h"

#include "read/grammar/fit.h"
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

static bool is_end_marker(const Reading *r, const Use *use) {
    return Text_equal(use->first->text, "$") && use->count == 1 && use->rule == r->rules.at &&
           use->first == &LAST(use->rule->rhs);
}

static void doubt_terminals(Reading *r, const Terminals *terminals, Phrases *undeclared) {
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
        else if ((token->kind == TOKEN_ANGLED || is_lone_capital) && r->diagnostics->errors == 0)
            Diagnostics_warn(r->diagnostics, token->place, way_out,
                             _("%s has no production and is read as a terminal"), token->text);
        else if (Text_among(token->text, ARROWS) && !r->arrow && !r->strict &&
                 Text_starts_any(token->text, (const char *const[]){"-", "→", NULL}))
            Diagnostics_warn(r->diagnostics, token->place,
                             _("Start each rule on a line of its own, or put the arrow in quotes."),
                             _("this second arrow is read as a terminal"));
        else if (r->terminals.count > 0 && !is_end_marker(r, use))
            PUSH(r->arena, *undeclared, {token->text, token->place});
    }
}

/* All the symbols on which the header and the rules disagree in one way share one warning. */
static void warn_of_names(Reading *r, Phrases names, const char *way_out, const char *message) {
    Strings texts = {0};
    FOR_EACH (const Phrase, name, names)
        PUSH(r->arena, texts, name->text);
    r->misfit += (int32_t)MIN(names.count, MISFIT_ERROR) * MISFIT_UNDECLARED;
    if (names.count > 0)
        Diagnostics_warn(r->diagnostics, names.at[0].place, way_out, "%s %s", message,
                         Reading_list(r, texts));
}

static void check_nonterminals(Reading *r, Phrases *undeclared) {
    Pool listed = Pool_make(r->arena);
    Phrases idle = {0};
    FOR_EACH (const Phrase, name, r->nonterminals) {
        Pool_intern_text(&listed, name->text);
        if (!Reading_is_left_side(r, name->text) && !Reading_is_declared(r, name->text))
            PUSH(r->arena, idle, *name);
    }
    warn_of_names(r, idle, _("Give it a rule, or take it out of the list."),
                  _("declared as a nonterminal but without a production:"));
    FOR_EACH (const WrittenRule, rule, r->rules)
        if (r->nonterminals.count > 0 && Pool_add(&listed, rule->lhs.text, strlen(rule->lhs.text)))
            PUSH(r->arena, *undeclared, {rule->lhs.text, rule->lhs.place});
}

/* Gives the declared terminals that no rule uses. */
static Phrases find_unused(Reading *r, Phrases declared, const Terminals *terminals) {
    Phrases unused = {0};
    FOR_EACH (const Phrase, name, declared) {
        if (Pool_find_text(&terminals->names, name->text) != NONE)
            continue;
        if (Reading_is_left_side(r, name->text))
            Diagnostics_error(r->diagnostics, name->place,
                              _("Take it out of the list, or take out its rules."),
                              _("%s is declared as a terminal but has a production"), name->text);
        else
            PUSH(r->arena, unused, *name);
    }
    return unused;
}

void Terminals_check(Reading *r) {
    Terminals terminals = gather_terminals(r);
    Phrases undeclared = {0};
    doubt_terminals(r, &terminals, &undeclared);
    check_nonterminals(r, &undeclared);
    warn_of_names(r, undeclared, _("Declare it, or correct the rule."),
                  _("used but not declared:"));
    warn_of_names(r, find_unused(r, r->terminals, &terminals),
                  _("Use it in a rule, or take it out of the list."),
                  _("declared but never used:"));
    find_unused(r, r->tokens, &terminals);
}

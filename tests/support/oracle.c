#include "support/oracle.h"

#include "base/random.h"
#include "grammar/flaws.h"
#include "support/fixture.h"
#include "support/harness.h"

#include <string.h>

static const char *random_right_side(Random *random, uint32_t nonterminals) {
    const uint32_t lengths[] = {0, 1, 1, 2, 2, 2, 3, 3, 4};
    Buffer text = Buffer_make(Harness_arena());
    for (uint32_t left = lengths[Random_below(random, COUNT_OF(lengths))]; left > 0; left--) {
        bool is_terminal = Random_below(random, 5) < 3;
        const char *names = is_terminal ? "abc" : "SABC";
        Buffer_add(&text, TEXT(" %c", names[Random_below(random, is_terminal ? 3 : nonterminals)]));
    }
    return text.bytes.count > 0 ? Buffer_text(&text) : " ε";
}

static const char *random_grammar(Random *random) {
    const char *const names = "SABC";
    uint32_t nonterminals = 1 + Random_below(random, 4);
    Buffer text = Buffer_make(Harness_arena());
    Buffer_add(&text, "%symbols spaced\n");
    for (uint32_t lhs = 0; lhs < nonterminals; lhs++)
        for (uint32_t left = 1 + Random_below(random, 3); left > 0; left--)
            Buffer_add(&text,
                       TEXT("%c ->%s\n", names[lhs], random_right_side(random, nonterminals)));
    return Buffer_text(&text);
}

static bool is_fit(const Grammar *g, bool may_be_rough) {
    Flaws flaws = Flaws_find(Harness_arena(), g, FLAW_REPEATED);
    FOR_EACH (const Flaw, flaw, flaws) {
        bool is_fatal = flaw->kind == FLAW_UNPRODUCTIVE && flaw->symbol == g->start;
        if (is_fatal || (flaw->kind != FLAW_CYCLE && !may_be_rough))
            return false;
    }
    return g->productions.count > 2;
}

static const char *first_fit(uint32_t seed, bool may_be_rough) {
    Random random = {(uint64_t)seed << 32};
    const char *text = NULL;
    do
        text = random_grammar(&random);
    while (!is_fit(Fixture_grammar(text), may_be_rough));
    Harness_trying(text);
    return text;
}

const char *Oracle_grammar(uint32_t seed) {
    return first_fit(seed, false);
}

const char *Oracle_rough_grammar(uint32_t seed) {
    return first_fit(seed, true);
}

static uint32_t bits_of(uint32_t code) {
    uint32_t bits = 0;
    while (code >> bits)
        bits += 2;
    return bits;
}

static Language concatenation(const Language *left, const Language *right) {
    Language result = {0};
    for (uint32_t a = 0; a < ORACLE_CODES; a++)
        for (uint32_t b = 0; left->has[a] && b < (uint32_t)ORACLE_CODES >> bits_of(a); b++)
            result.has[a << bits_of(b) | b] |= right->has[b];
    return result;
}

static bool apply_production(const Grammar *g, ProductionId p, Language *languages) {
    Language derived = {.has[0] = true};
    Symbols rhs = Grammar_rhs(g, p);
    FOR_EACH (const SymbolId, symbol, rhs)
        derived = concatenation(&derived, &languages[*symbol]);
    Language *known = &languages[Grammar_lhs(g, p)];
    bool grew = false;
    for (uint32_t code = 0; code < ORACLE_CODES; code++) {
        grew = grew || (derived.has[code] && !known->has[code]);
        known->has[code] |= derived.has[code];
    }
    return grew;
}

Language Oracle_language(const Grammar *g) {
    Language *languages = NEW_ARRAY(Harness_arena(), Language, g->symbols.count);
    for (SymbolId terminal = 0; terminal < g->end; terminal++)
        languages[terminal].has[Grammar_name(g, terminal)[0] - 'a' + 1] = true;
    for (bool grew = true; grew;) {
        grew = false;
        for (ProductionId p = 1; p < g->productions.count; p++)
            grew = apply_production(g, p, languages) || grew;
    }
    return languages[g->start];
}

bool Oracle_sentence(const Grammar *g, uint32_t code, Symbols *sentence) {
    const char *const names[] = {"", "a", "b", "c"};
    *sentence = (Symbols){0};
    for (; code > 0; code /= 4) {
        PUSH(Harness_arena(), *sentence, Grammar_find_terminal(g, names[code % 4]));
        if (code % 4 == 0 || LAST(*sentence) == NONE)
            return false;
    }
    Indices_reverse(sentence);
    return true;
}

static uint32_t outermost_nonterminal(const Grammar *g, Symbols form, Side side) {
    uint32_t found = NONE;
    for (uint32_t i = 0; i < form.count; i++)
        if (Grammar_is_nonterminal(g, form.at[i]) && (found == NONE || side == RIGHTMOST))
            found = i;
    return found;
}

Symbols Oracle_derive(const Grammar *g, Indices derivation, Side side) {
    Symbols form = Grammar_rhs(g, 0);
    FOR_EACH (const ProductionId, p, derivation) {
        uint32_t place = outermost_nonterminal(g, form, side);
        EXPECT(place < form.count && form.at && form.at[place] == Grammar_lhs(g, *p));
        Symbols next = {0};
        for (uint32_t i = 0; i < form.count; i++) {
            Symbols part = i == place ? Grammar_rhs(g, *p) : (Symbols){&form.at[i], 1, 0};
            FOR_EACH (const SymbolId, symbol, part)
                PUSH(Harness_arena(), next, *symbol);
        }
        form = next;
    }
    EXPECT(outermost_nonterminal(g, form, side) == NONE);
    return form;
}

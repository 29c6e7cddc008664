/* Holds the counts and the trees against brute force. */

#include "model/derive/derive.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/oracle.h"
#include "support/shell.h"
#include "support/spell.h"

/* Counts the trees with at most `most` productions, by trying every leftmost derivation. */
// NOLINTNEXTLINE(misc-no-recursion): `most` bounds the depth
static uint32_t count_derivations(const Grammar *g, Symbols form, Symbols sentence, uint32_t most) {
    while (form.count > 0 && sentence.count > 0 && form.at[0] == sentence.at[0]) {
        form = Symbols_from(form, 1);
        sentence = Symbols_from(sentence, 1);
    }
    uint32_t terminals = 0;
    FOR_EACH (const SymbolId, symbol, form)
        terminals += Grammar_is_terminal(g, *symbol);
    if (form.count == 0 || Grammar_is_terminal(g, form.at[0]) || terminals > sentence.count ||
        form.count - terminals > most)
        return form.count == 0 && sentence.count == 0;
    uint32_t count = 0;
    FOR_EACH (const ProductionId, p, Grammar_alternatives(g, form.at[0])) {
        SymbolId next[64];
        Symbols rhs = Grammar_rhs(g, *p);
        memcpy(next, rhs.at, rhs.count * sizeof *next);
        memcpy(next + rhs.count, form.at + 1, (form.count - 1) * sizeof *next);
        count += count_derivations(g, (Symbols){next, rhs.count + form.count - 1, 0}, sentence,
                                   most - 1);
    }
    return count;
}

enum { MOST_PRODUCTIONS = 8, MOST_TREES = 30 };

static void expect_trees(Arena *arena, const Grammar *g, Symbols sentence, const Trees *trees) {
    Pool seen = Pool_make(arena);
    uint32_t small = 0;
    uint32_t size = 0;
    FOR_EACH (const Tree, tree, trees->list) {
        Indices leftmost = Tree_derivation(arena, tree, LEFTMOST);
        EXPECT(Indices_equal(Oracle_derive(g, leftmost, LEFTMOST), sentence));
        EXPECT(Indices_equal(Oracle_derive(g, Tree_derivation(arena, tree, RIGHTMOST), RIGHTMOST),
                             sentence));
        EXPECT(Pool_add(&seen, leftmost.at, leftmost.count * sizeof(ProductionId)));
        EXPECT(leftmost.count >= size);
        size = leftmost.count;
        small += size <= MOST_PRODUCTIONS;
    }
    uint32_t brute =
        count_derivations(g, (Symbols){(SymbolId[]){g->start}, 1, 0}, sentence, MOST_PRODUCTIONS);
    EXPECT_NUMBER(small, MIN(brute, MOST_TREES));
    if (trees->list.count < MOST_TREES)
        EXPECT_TEXT(trees->count, Text_number(arena, trees->list.count));
}

TEST_WITH(the_trees_are_those_that_brute_force_finds_the_smallest_first, 4, NULL) {
    uint32_t infinite = 0;
    for (uint32_t seed = round * 30; seed < (round + 1) * 30; seed++) {
        const Grammar *g = Fixture_grammar(Oracle_rough_grammar(seed));
        Language language = Oracle_language(g);
        Symbols sentence = {0};
        for (uint32_t code = 0; code < ORACLE_CODES / 4; code++) {
            if (!Oracle_sentence(g, code, &sentence))
                continue;
            Arena *scratch = Arena_new(arena);
            const Parse *parse = Derive_find(scratch, g, sentence, MOST_TREES);
            EXPECT_NUMBER(parse->outcome == OUTCOME_ACCEPTED, language.has[code]);
            expect_trees(scratch, g, sentence, &parse->trees);
            infinite += !parse->trees.count;
            Arena_free(scratch);
        }
    }
    EXPECT(infinite > 0);
}

/* It is the Catalan number of 199. */
TEST(a_sum_of_200_operands_is_counted_exactly) {
    const Grammar *g = Fixture_grammar(AMBIGUOUS_SUM);
    const Parse *parse =
        Derive_find(arena, g, Fixture_symbols(g, TEXT("%sa", Text_repeat(arena, "a + ", 199))), 2);
    EXPECT_TEXT(parse->trees.count, "12901315806442911400122290766967667513434953055272888249981085"
                                    "1598901419013348319045534580850847735528275750122188940");
}

TEST(a_nonterminal_of_a_form_is_a_leaf) {
    EXPECT_HAS(Shell_output("lrtutor expr.g --derive 'T*F+id' -f json"),
               "\"count\": \"1\", \"trees\": [ {\"leftmost\": [1, 2, 3, 4, 6], \"rightmost\": [1, "
               "4, 6, 2, 3]}]");
}

TEST(what_could_come_next_leads_to_a_sentence) {
    const Grammar *g = Fixture_grammar("S -> a b | a c U\nU -> U u\n");
    EXPECT_TEXT(Spell_symbols(g, Derive_find(arena, g, Fixture_symbols(g, "a"), 1)->expected), "b");
}

/* Lists the forms that derivations from one side reach, by trying them all up to some length. */
static Pool forms_from(Arena *arena, const Grammar *g, Side side) {
    enum { LONGEST = 9 };
    Pool forms = Pool_make(arena);
    Pool_intern(&forms, &g->start, sizeof g->start);
    for (uint32_t id = 0; id < forms.entries.count; id++) {
        const SymbolId *form = forms.entries.at[id].bytes;
        uint32_t length = forms.entries.at[id].size / sizeof *form;
        uint32_t at = NONE;
        for (uint32_t i = 0; i < length; i++)
            if (Grammar_is_nonterminal(g, form[i]) && (side == RIGHTMOST || at == NONE))
                at = i;
        Indices alternatives = at == NONE ? (Indices){0} : Grammar_alternatives(g, form[at]);
        FOR_EACH (const ProductionId, p, alternatives) {
            Symbols rhs = Grammar_rhs(g, *p);
            Symbols next = {0};
            for (uint32_t i = 0; i + 1 < length + rhs.count; i++)
                PUSH(arena, next,
                     i < at ? form[i]
                            : (i < at + rhs.count ? rhs.at[i - at] : form[i + 1 - rhs.count]));
            if (next.count > 0 && next.count <= LONGEST)
                Pool_intern(&forms, next.at, next.count * sizeof *form);
        }
    }
    return forms;
}

static const char *const WITH_FORMS[] = {"S -> A B\nA -> a | ε\nB -> b | ε\n",
                                         "S -> A b | a B | A B\nA -> a\nB -> b\n",
                                         "S -> S a S | A\nA -> b | ε\n"};

TEST_EACH(a_form_is_left_or_right_sentential_only_if_such_a_derivation_exists, WITH_FORMS) {
    const Grammar *g = Fixture_grammar(WITH_FORMS[round]);
    for (Side side = LEFTMOST; side <= RIGHTMOST; side++) {
        Pool forms = forms_from(arena, g, side);
        for (uint32_t code = 0; code < 3 * g->goal * g->goal * g->goal; code++) {
            uint32_t rest = code / 3;
            Symbols form = {
                (SymbolId[]){rest % g->goal, rest / g->goal % g->goal, rest / g->goal / g->goal},
                1 + code % 3, 0};
            const Parse *parse =
                Indices_find(&form, g->end) == NONE ? Derive_find(arena, g, form, 20) : NULL;
            if (!parse || parse->outcome != OUTCOME_ACCEPTED)
                continue;
            bool exists = Pool_find(&forms, form.at, form.count * sizeof(SymbolId)) != NONE;
            bool is_in_a_tree = false;
            FOR_EACH (const Tree, tree, parse->trees.list)
                is_in_a_tree |= Tree_has_derivation(arena, tree, side);
            EXPECT_NUMBER(!parse->trees.lack_derivation[side], exists);
            EXPECT_NUMBER(is_in_a_tree, exists);
        }
    }
}

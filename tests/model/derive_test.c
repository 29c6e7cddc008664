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

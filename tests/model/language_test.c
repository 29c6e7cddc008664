/* Holds the comparison of languages against brute force. */

#include "model/language/equivalence.h"
#include "model/language/two_trees.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/oracle.h"
#include "support/shell.h"

static uint32_t length_of(uint32_t code) {
    uint32_t length = 0;
    for (; code > 0; code /= 4)
        length++;
    return length;
}

/* Gives the length of the shortest sentence that only the first has, or NONE. */
static uint32_t shortest_difference(const Language *one, const Language *other) {
    for (uint32_t code = 0; code < ORACLE_CODES; code++)
        if (one->has[code] && !other->has[code])
            return length_of(code);
    return NONE;
}

/* One more alternative changes a language a little or not at all. */
TEST_WITH(a_witness_is_found_where_brute_force_finds_one_and_is_as_short, 4, NULL) {
    static const char *const MORE[] = {"S -> a b c a\n", "S -> S S\n", "S -> S\n", "S -> a S\n"};
    uint32_t different = 0;
    for (uint32_t seed = 0; seed < 12; seed++) {
        const char *text = Oracle_rough_grammar(seed + 12 * round);
        const Grammar *g[2] = {Fixture_grammar(text),
                               Fixture_grammar(seed % 3 == 0 ? Oracle_grammar(seed + 100)
                                                             : TEXT("%s%s", text, MORE[seed % 4]))};
        const Language languages[2] = {Oracle_language(g[0]), Oracle_language(g[1])};
        const Equivalence *e = Equivalence_check(arena, g[0], g[1]);
        Arena_budget(arena)->work = 0;
        for (int side = 0; side < 2; side++) {
            uint32_t found = e->only[side].own ? e->only[side].own->request.sentence.count : NONE;
            EXPECT_NUMBER(found <= ORACLE_LENGTH ? found : NONE,
                          shortest_difference(&languages[side], &languages[1 - side]));
        }
        different += e->verdict == LANGUAGES_DIFFER;
    }
    EXPECT(different > 0 && different < 12);
}

static const struct {
    const char *first;
    const char *second;
    LanguageVerdict verdict;
} PAIRS[] = {
    {EXPRESSIONS, "%start X\nZ -> id | ( X )\nY -> Z | Y * Z\nX -> Y | X + Y\nU -> u\n",
     LANGUAGES_ALIKE},
    {"S -> A A\nA -> a | b\n", "S -> a a | a b | b A\nA -> a | b\n", LANGUAGES_FINITE},
    {EXPRESSIONS, TAILS, LANGUAGES_UNDECIDED},
    {"S -> a S | a\n", "S -> S a | a\n", LANGUAGES_UNDECIDED},

    {"S -> a S | c | B B B\nB -> b b b b b b b b b\n", "S -> a S | c\nB -> b\n", LANGUAGES_DIFFER},
};

TEST_EACH(the_same_is_said_only_with_a_proof, PAIRS) {
    const Equivalence *e = Equivalence_check(arena, Fixture_grammar(PAIRS[round].first),
                                             Fixture_grammar(PAIRS[round].second));
    EXPECT_NUMBER(e->verdict, PAIRS[round].verdict);
    EXPECT(e->verdict != LANGUAGES_UNDECIDED || Equivalence_up_to(e) >= 8);
}

TEST(no_grammar_in_a_class_has_a_sentence_with_two_trees) {
    uint32_t ambiguous = 0;
    for (uint32_t seed = 0; seed < 40; seed++) {
        const Construction *c = Fixture_build(Oracle_grammar(seed), "lr1");
        const Parse *parse = TwoTrees_find(arena, c->g);
        Arena_budget(arena)->work = 0;
        EXPECT(!parse || (parse->trees.list.count == 2 && !Construction_is_in_class(c)));
        ambiguous += parse != NULL;
    }
    EXPECT(ambiguous > 0);
}

TEST(the_exit_status_tells_whether_the_languages_differ) {
    EXPECT_NUMBER(Shell_run("lrtutor expr.g --equivalent sum.g").status, 1);
    EXPECT_HAS(Shell_output("lrtutor expr.g --equivalent phrases.g -f json"),
               "\"equivalence\": {\"verdict\": \"same\", \"up_to\": 0, \"only_first\": null");
    EXPECT_HAS(Shell_refusal("lrtutor expr.g --equivalent nothing.g"), "there is no such file");
}

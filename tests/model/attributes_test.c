/* Values, against what they must be. */

#include "support/harness.h"
#include "support/shell.h"

static const struct {
    const char *formula;
    const char *value;
} FORMULAS[] = {{"2 + 3 * 4 ^ 2", "50"},
                {"2 ^ 3 ^ 2", "512"},
                {"-2 ^ 2", "-4"},
                {"9 - 5 - 2", "2"},
                {"2 ^ -2", "0.25"},
                {"max(1, 7, 3) - min(4, 2)", "5"},
                {"not 1 < 2 or 2 <= 2 and 3 != 3", "false"},
                {"2 >= 2 and 3 > 2", "true"},
                {"if 0 = 0 then 1 else 1 / 0", "1"},
                {"1 + 1 || '}' || x", "\"2}x\""},
                {"array(2, pointer(integer))", "\"array(2, pointer(integer))\""},
                {"new Temp() || newtemp()", "\"t1t2\""}};

TEST_WITH(a_formula_has_its_value, COUNT_OF(FORMULAS), NULL) {
    Shell_write("f.g", TEXT("%%attributes\nS -> a { S.v = %s }\n", FORMULAS[round].formula));
    EXPECT_HAS(Shell_output("lrtutor f.g --evaluate a -f json"),
               TEXT("{\"v\": %s}", FORMULAS[round].value));
}

TEST(a_value_may_flow_from_right_to_left) {
    Shell_write("f.g", "%attributes\nS -> A B { A.k = B.n; S.v = A.v }\nA -> a A1 { A1.k = A.k; "
                       "A.v = A1.v + A.k }\n| a { A.v = A.k }\n"
                       "B -> b B1 { B.n = B1.n + 1 } | b { B.n = 1 }\n");
    const char *json = Shell_output("lrtutor f.g --evaluate aabbb -f json");
    EXPECT_HAS(json, "{\"v\": 6}");
    EXPECT_HAS(json, "\"l_attributed\": false");
}

TEST(a_deep_tree_needs_no_deep_stack) {
    EXPECT_HAS(
        Shell_output("lrtutor calculator.g --evaluate %s1 -f json", Text_repeat(arena, "1+", 9999)),
        "{\"val\": 10000}");
}

#include "support/fixture.h"
#include "support/harness.h"
#include "support/oracle.h"
#include "topics/classes/classify.h"
#include "topics/tools.h"

/* A letter each for LL(1), strong LL(2), LL(2), LR(0), SLR(1), LALR(1), LR(1) and LR(2). */
static const char *classes_of(const char *text) {
    const char *const letters = "?-y";
    Lesson *lesson = Fixture_lesson(text);
    EXPECT_NUMBER(Classify_lesson(lesson), STOP_NONE);
    char *result = Arena_alloc(Harness_arena(), CLASS_COUNT + 1);
    for (uint32_t i = 0; i < CLASS_COUNT; i++)
        result[i] = letters[lesson->classes->verdicts[i].answer];
    return result;
}

static const struct {
    const char *grammar;
    const char *classes;
} KNOWN[] = {
    {TWO_C, "yyyyyyyy"},
    {SEMINAR, "-yy-yyyy"},
    {EXPRESSIONS, "----yyyy"},
    {POINTER, "-----yyy"},
    {NOT_LALR, "------yy"},
    {NEEDS_TWO, "-------y"},
    {DANGLING_ELSE, "--------"},
    {"S -> A a A b | B b B a\nA -> ε\nB -> ε\n", "yyy--yyy"},
    {"S -> a A a a | b A b a\nA -> b | ε\n", "--y----y"},
};

TEST_EACH(textbook_grammars_fall_into_their_classes, KNOWN) {
    EXPECT_TEXT(classes_of(KNOWN[round].grammar), KNOWN[round].classes);
}

TEST(a_class_that_meets_a_limit_leaves_the_others_decided) {
    Arena_budget(arena)->max_states = 12;
    EXPECT_TEXT(classes_of(POINTER), "-----???");
}

TEST(each_class_lies_within_the_next) {
    const uint32_t within[][2] = {{0, 1}, {1, 2}, {3, 4}, {4, 5}, {5, 6}, {6, 7}, {0, 6}, {2, 7}};
    for (uint32_t seed = 0; seed < 300; seed++) {
        const char *classes = classes_of(Oracle_grammar(seed));
        for (uint32_t i = 0; i < COUNT_OF(within); i++)
            EXPECT(classes[within[i][0]] == '-' || classes[within[i][1]] == 'y');
    }
}

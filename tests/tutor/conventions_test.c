/* A course's conventions change what is shown, and never what is accepted. */

#include "model/lr/lr_construction.h"
#include "model/parse/table_parse.h"
#include "support/fixture.h"
#include "support/harness.h"
#include "support/oracle.h"
#include "support/shell.h"
#include "support/spell.h"

static Lesson *lesson_with(const char *setting, const char *grammar) {
    return Fixture_lesson(TEXT("%%set %s\n%s", setting, grammar));
}

static const char *const AUGMENTINGS[] = {"augment marked", "augment shifted", "augment none"};

TEST_EACH(each_way_to_augment_accepts_the_same_sentences, AUGMENTINGS) {
    const char *const methods[] = {"lr0", "slr1", "lalr1", "lr1", "lr2", "ll1"};
    uint32_t tried = 0;
    for (uint32_t seed = 0; seed < 300; seed++) {
        Lesson *lesson = lesson_with(AUGMENTINGS[round], Oracle_grammar(seed));
        const Construction *c = Fixture_task(lesson, methods[seed % COUNT_OF(methods)], NULL)->c;
        Language language = Oracle_language(lesson->plain);
        for (uint32_t code = 0; code < ORACLE_CODES && Construction_is_in_class(c); code++) {
            Symbols sentence = {0};
            if (!Oracle_sentence(lesson->plain, code, &sentence))
                continue;
            const Parse *parse = TableParse_run(arena, c, (ParseRequest){.sentence = sentence});
            EXPECT_NUMBER(parse->outcome == OUTCOME_ACCEPTED, language.has[code]);
            if (language.has[code])
                EXPECT(Indices_equal(Tree_sentence(arena, &parse->tree), sentence));
            tried++;
        }
    }
    EXPECT(tried > 1000);
}

TEST_EACH(each_way_to_augment_explains_its_conflicts, AUGMENTINGS) {
    uint32_t examples = 0;
    for (uint32_t seed = 0; seed < 120; seed++) {
        Lesson *lesson = lesson_with(AUGMENTINGS[round], Oracle_grammar(seed));
        const Construction *c = Fixture_task(lesson, seed % 2 ? "lr1" : "ll1", NULL)->c;
        if (c->table->conflicts.count == 0)
            continue;
        Explanation *x = Explainer_begin(arena, Explainer_new(arena, c), c->table->conflicts.at[0]);
        EXPECT_NUMBER(Explanation_real_actions(x), x->examples.count);
        examples += x->examples.count;
    }
    EXPECT(examples > 50);
}

TEST(json_is_the_same_in_every_notation) {
    Shell_write("a.g", "Z -> E | x\n" EXPRESSIONS);
    const char *plain = Shell_output("lrtutor a.g -m lalr1 -m ll1 -i id+id -f json");
    const char *const settings[] = {"--notation appel", "--notation chinese",
                                    "--set augment=shifted", "--set augment=none",
                                    "--set columns=alphabetical --set state-order=depth-first"};
    for (uint32_t i = 0; i < COUNT_OF(settings); i++)
        EXPECT_TEXT(Shell_output("lrtutor a.g -m lalr1 -m ll1 -i id+id -f json %s", settings[i]),
                    plain);
}

TEST(states_are_numbered_depth_first_or_as_the_exercise_says) {
    const Construction *c =
        Fixture_task(lesson_with("state-order depth-first", TWO_C), "lr0", NULL)->c;
    EXPECT_TEXT(Spell_numbers((Indices){Lr_of(c)->automaton->labels, 7, 0}), "0 1 2 4 6 3 5");
    c = Fixture_task(lesson_with("first-state 1\n%state slr1 2 d", TWO_C), "lr0", NULL)->c;
    EXPECT_TEXT(Spell_numbers((Indices){Lr_of(c)->automaton->labels, 7, 0}), "1 3 4 5 2 6 7");
}

TEST(a_wrong_line_for_a_state_is_refused) {
    Shell_write("a.g",
                "%state lr0 1 d d\n%state lr0 2 c\n%state lr0 3 c c\n%state ll1 1 c\n" TWO_C);
    const char *errors = Shell_refusal("lrtutor a.g");
    EXPECT_HAS(errors, "a.g:1:14: error: no state is reached on this prefix");
    EXPECT_HAS(errors, "a.g:3:14: error: this disagrees with the line for state 2");
    EXPECT_HAS(errors, "a.g:4:8: error: an LR method");
}

#include "support/fixture.h"
#include "support/harness.h"
#include "support/shell.h"
#include "topics/methods.h"
#include "tutor/generator.h"

TEST(methods_go_by_many_names) {
    EXPECT_TEXT(Fixture_method("SLR")->key, "slr1");
    EXPECT_TEXT(Fixture_method("clr")->key, "lr1");
    EXPECT_TEXT(Fixture_method("LaLR(1)")->key, "lalr1");
    EXPECT_TEXT(Fixture_method("ll4")->name, "LL(4)");
    EXPECT_HAS(Shell_refusal("lrtutor -m ll5 expr.g"), "past the limit of k = 4");
    EXPECT_HAS(Shell_refusal("lrtutor -m ll0 expr.g"), "is no method");
    Shell_write("g", "S -> a\n%task lr9");
    EXPECT_HAS(Shell_refusal("lrtutor g"), "g:2:7: error: \"lr9\" is past the limit of k = 4");
}

TEST(every_key_that_a_method_names_is_in_the_registry) {
    for (uint32_t i = 0; i < METHODS.count; i++) {
        const Method *method = METHODS.methods[i];
        const char *const keys[] = {method->stronger, method->neighbour,
                                    method->recipe ? method->recipe->weaker : NULL};
        for (uint32_t j = 0; j < COUNT_OF(keys); j++)
            EXPECT(!keys[j] || Registry_find(&METHODS, keys[j]));
    }
}

TEST(the_shells_complete_every_method) {
    const char *const files[] = {"lrtutor", "_lrtutor", "lrtutor.fish"};
    for (uint32_t i = 0; i < COUNT_OF(files); i++)
        EXPECT_HAS(Shell_read(TEXT("%s/data/completions/%s", SOURCE_FOLDER, files[i])),
                   Text_join(arena, Registry_keys(arena, &METHODS, false), " "));
}

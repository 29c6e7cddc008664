#include "support/fixture.h"
#include "support/harness.h"
#include "support/oracle.h"

#include <string.h>

static const struct {
    const char *ebnf;
    const char *plain;
} SAME[] = {
    {"S -> a* b", "S -> a S | b"},
    {"S -> a+", "S -> a S | a"},
    {"S -> a? b", "S -> a b | b"},
    {"S -> a { b a }", "S -> S b a | a"},
    {"S -> [ a | b ] c", "S -> a c | b c | c"},
    {"S -> ( a | b c )+ c", "S -> a S | b c S | a c | b c c"},
};

TEST_EACH(an_expansion_derives_what_the_ebnf_means, SAME) {
    Language found = Oracle_language(Fixture_grammar(TEXT("%%ebnf\n%s", SAME[round].ebnf)));
    Language wanted = Oracle_language(Fixture_grammar(SAME[round].plain));
    EXPECT(memcmp(found.has, wanted.has, sizeof found.has) == 0);
}

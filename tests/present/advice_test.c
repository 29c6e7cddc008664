/* Follows each kind of advice on precedence to the letter, and sees the conflict go. */

#include "support/fixture.h"
#include "support/harness.h"
#include "support/shell.h"

#define YACC_SUM "%%\ne: e '+' e | 'n';\n"
#define YACC_ELSE "%%\ns: IF s | IF s \"else\" s | 'x';\n"

static const struct {
    const char *grammar;
    const char *advice;
    const char *mended;
    ActionKind kept;
} CASES[] = {
    {AMBIGUOUS_SUM, "the line %left + keeps r1", "%left +\n" AMBIGUOUS_SUM, ACTION_REDUCE},
    {"E -> E '|' E | a\n", "and %right '|' keeps s3", "%right '|'\nE -> E '|' E | a\n",
     ACTION_SHIFT},
    {YACC_SUM, "the line %left '+' keeps r1", "%left '+'\n" YACC_SUM, ACTION_REDUCE},
    {"%precedence '+'\n" YACC_SUM, "In its place, %left '+' keeps r1", "%left '+'\n" YACC_SUM,
     ACTION_REDUCE},
    {"%token IF\n" YACC_ELSE, "the line %left IF and below it %left \"else\" keep s",
     "%left IF\n%left \"else\"\n" YACC_ELSE, ACTION_SHIFT},
    {"%left IF\n" YACC_ELSE, "%left \"else\" below the line that declares IF keeps s",
     "%left IF\n%left \"else\"\n" YACC_ELSE, ACTION_SHIFT},
    {"%token IF\n%left \"else\"\n" YACC_ELSE, "%left IF below the line that declares else keeps r1",
     "%left \"else\"\n%left IF\n" YACC_ELSE, ACTION_REDUCE},
    {"%%\ne: e e | '\\n';\n", "end it with %prec '\\n'. Then the line %right '\\n' keeps s",
     "%right '\\n'\n%%\ne: e e %prec '\\n' | '\\n';\n", ACTION_SHIFT},
    {"%left n\nE -> E E | n\n", "end it with %prec n. - Rewrite", "%left n\nE -> E E %prec n | n\n",
     ACTION_REDUCE},
};

TEST_WITH(advice_on_precedence_removes_the_conflict, COUNT_OF(CASES), "bison") {
    Shell_write("g", CASES[round].grammar);
    EXPECT_HAS(Shell_output("lrtutor g -m lalr1 --conflicts"), CASES[round].advice);
    const Table *table = Fixture_build(CASES[round].mended, "lalr1")->table;
    EXPECT_NUMBER(table->conflicts.count, 0);
    EXPECT_NUMBER(table->settlements.at[0].winner,
                  CASES[round].kept == ACTION_SHIFT ? WINNER_SHIFT : WINNER_REDUCE);
    Shell_write("mended.y", CASES[round].mended);
    if (strstr(CASES[round].mended, "%%"))
        EXPECT_TEXT(Shell_run("bison -Wno-other -fsyntax-only mended.y").err, "");
}

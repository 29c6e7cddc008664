/* A bundled exercise, saved in each common way. */
#include "support/fixture.h"
#include "support/harness.h"
#include "support/shell.h"
#include "support/spell.h"

static const char *const SAVINGS[] = {
    "sed 's/$/\\r/'",
    "tr '\\n' '\\r'",
    "{ printf '\\357\\273\\277'; cat; }",
    "iconv -f UTF-8 -t UTF-16",
    "iconv -f UTF-8 -t UTF-16LE",
    "iconv -f UTF-8 -t UTF-16BE",
    "iconv -f UTF-8 -t GBK",
    "sed G",
    "sed 's/^/  /; s/$/  /'",
    "sed '/->/s/ //g'",
    "tr ' ' '\\t'",
    "{ echo 'Exercise for Monday'; cat; }",
};

static const char *results_of(const char *file) {
    return Shell_output("lrtutor %s -f json | sed -n '/\"results\"/,$p'", file);
}

TEST_EACH(the_way_of_saving_changes_nothing, SAVINGS) {
    Shell_output("cat %s/data/exercises/seminar3.g | %s > saved.g", Shell_quoted(SOURCE_FOLDER),
                 SAVINGS[round]);
    EXPECT_HAS(results_of("saved.g"), "\"accepted\"");
    EXPECT_TEXT(results_of("saved.g"), results_of("seminar3.g"));
}

static const struct {
    const char *encoding;
    const char *word;
} LEGACY[] = {{"WINDOWS-1250", "bucăţică"},
              {"WINDOWS-1251", "число"},
              {"WINDOWS-1252", "größe"},
              {"GBK", "数字"}};

TEST_EACH(a_guessed_code_page_is_warned_of_unless_it_is_named, LEGACY) {
    Shell_output("echo 'S -> %s S | x' | iconv -f UTF-8 -t %s > g.g", LEGACY[round].word,
                 LEGACY[round].encoding);
    Ran guessed = Shell_run("lrtutor g.g -f g");
    EXPECT_HAS(guessed.out, LEGACY[round].word);
    EXPECT_HAS(guessed.err, "warning: the encoding is guessed");
    Ran named = Shell_run("lrtutor g.g -f g --encoding %s", LEGACY[round].encoding);
    EXPECT_TEXT(named.out, guessed.out);
    EXPECT_TEXT(named.err, "");
}

TEST(a_binary_file_is_refused) {
    EXPECT_HAS(Shell_refusal("printf '\\177ELF\\2\\1\\1\\0\\0\\0\\0\\0\\0' | lrtutor -"),
               "binary file");
}

TEST(the_last_letter_of_a_file_is_not_held_back) {
    Read read = Fixture_read("g.g", "S -> a b", (ReadOptions){.encoding = "CP1258"});
    EXPECT_TEXT(Spell_grammar(read.exercise->g), "S -> a b");
}

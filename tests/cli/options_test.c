/* One table of options, and four places that must agree with it. */
#include "cli/options.h"
#include "support/harness.h"
#include "support/shell.h"

#include <string.h>

#define COMPLETIONS SOURCE_FOLDER "/data/completions"

static const char *options_in_table(void) {
    Buffer names = Buffer_make(Harness_arena());
    for (OptionId id = 0; id < OPTION_COUNT; id++)
        Buffer_add(&names, TEXT("--%s\n", OPTIONS[id].name));
    Shell_write("names", Buffer_text(&names));
    return Shell_output("sort names");
}

static const struct {
    const char *file;
    const char *lister; /* prints text that holds each option, and no other */
} PLACES[] = {
    {"/dev/null", "lrtutor --help"},
    {SOURCE_FOLDER "/man/lrtutor.1", "sed -n '/^\\.It /s/Fl -/--/gp'"},
    {COMPLETIONS "/lrtutor", "sed -n \"/^_lrtutor_options=/,/'$/p\""},
    {COMPLETIONS "/_lrtutor", "grep '\\['"},
    {COMPLETIONS "/lrtutor.fish", "sed -n 's/ -l / --/p'"},
};

TEST_EACH(the_help_the_man_page_and_the_completions_have_just_the_options, PLACES) {
    EXPECT_TEXT(Shell_output("%s < %s | grep -o -e '--[a-z][a-z-]*' | sort -u",
                             PLACES[round].lister, Shell_quoted(PLACES[round].file)),
                options_in_table());
}

TEST_NEEDING(the_man_pages_are_clean, "mandoc") {
    EXPECT_TEXT(Shell_output("mandoc -Tlint %s/man/lrtutor.[15]", Shell_quoted(SOURCE_FOLDER)), "");
}

static const char *bash_offers(const char *words) {
    Shell_write("try",
                TEXT(". \"$1\"; COMP_WORDS=(lrtutor %s); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))\n"
                     "_lrtutor; echo \"${COMPREPLY[*]}\"\n",
                     words));
    return Shell_output("bash try %s", Shell_quoted(COMPLETIONS "/lrtutor"));
}

TEST_NEEDING(bash_completes, "bash") {
    EXPECT_TEXT(bash_offers("--cla"), "--classify\n");
    EXPECT_TEXT(bash_offers("-m la"), "lalr1\n");
    EXPECT_TEXT(bash_offers("--transform = left"), "left-recursion left-factor\n");
    EXPECT_TEXT(bash_offers("--exercise sem"), "seminar3.g\n");
}

TEST_NEEDING(fish_completes, "fish") {
    const char *offers = Shell_output(
        "fish -c 'source $argv[1]; complete -C \"lrtutor -m la\"; complete -C \"lrtutor sem\"' %s",
        Shell_quoted(COMPLETIONS "/lrtutor.fish"));
    EXPECT_HAS(offers, "lalr1");
    EXPECT_HAS(offers, "seminar3.g");
}

TEST(no_option_runs_into_its_help) {
    EXPECT_HAS(Shell_output("lrtutor --help"), "--equivalent OTHER does");
}

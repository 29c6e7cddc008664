#include "base/diagnostics.h"
#include "support/harness.h"

TEST(width_counts_columns) {
    EXPECT_NUMBER(Text_width("S → 表"), 6);
    EXPECT_NUMBER(Text_length("S → 表"), 5);
}

TEST(control_codes_are_made_harmless) {
    EXPECT_TEXT(Text_printable(arena, "a\033[2Jb\xC2\x9B"), "a?[2Jb?");
    EXPECT(Rune_is_control(0x202E));
}

TEST(a_broken_character_takes_one_byte) {
    const char *text = "\xE2\x82";
    EXPECT_NUMBER(Text_next(&text), BAD_RUNE);
    EXPECT_TEXT(text, "\x82");
}

TEST(one_slip_is_near_and_two_are_not) {
    EXPECT(Text_is_near("expr", "epxr") && Text_is_near("expr", "Expr"));
    EXPECT(Text_is_near("term", "terms") && !Text_is_near("term", "tree"));
}

TEST(the_caret_stands_under_the_character) {
    Diagnostics diagnostics = Diagnostics_make(arena);
    Diagnostics_error(&diagnostics, (Place){"f.g", 3, "S → x", 6}, "Do this.", "bad");
    EXPECT_TEXT(Text_join(arena, Diagnostics_lines(arena, &diagnostics), "\n"),
                "f.g:3:5: error: bad\n    S → x\n        ^\n  Do this.");
}
